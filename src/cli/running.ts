import type { Command } from 'commander';

let running: Command | undefined;

export function trackRunningCommand(program: Command): Command {
  return program.hook('preAction', (_, command) => {
    running = command;
  });
}

export function runningCommand(): Command | undefined {
  return running;
}
