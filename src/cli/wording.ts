import { forTerminal } from '../catalogue/command-line.ts';
import { runningCommand } from './running.ts';

/** The message with its hints as flags of the running command, and as commands on the same files. */
export function inFlags(message: string): string {
  const command = runningCommand();
  const options = command?.options.map((option) => option.attributeName());
  return forTerminal(message, options, command?.getOptionValue('from'));
}
