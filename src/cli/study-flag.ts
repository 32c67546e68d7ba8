// `--study`, which every command takes.

import type { Command } from 'commander';
import { SwaygraphError } from '../model/errors.ts';
import type { Store } from '../store/store.ts';
import { DEFAULT_STUDY } from '../store/studies/study.ts';
import { runningCommand, trackRunningCommand } from './running.ts';
import { notice } from './terminal.ts';

/** The commands that bring data in. Any other refuses a study that does not exist, so a typo makes none. */
const CREATORS = ['import', 'stream', 'fetch', 'collect', 'start', 'demo load', 'db start'];
const CREATING_CYPHER = /^\s*(?:UNWIND\b.*|LOAD CSV\b.*)?\b(?:CREATE|MERGE)\b/is;

/** Gives the flag to every command, before or after its name. It sets `SWAYGRAPH_STUDY` for this process. */
export function withStudyFlag(program: Command): Command {
  showGlobalOptions(program);
  return trackRunningCommand(program)
    .option('--study <name>', 'The study to work on (default: SWAYGRAPH_STUDY, else that of `study use`)')
    .hook('preAction', () => {
      const { study } = program.opts();
      if (study === '') throw new SwaygraphError('usage', '--study needs a name.');
      if (study) process.env.SWAYGRAPH_STUDY = study;
    });
}

/** The graph of `study`, which is created if need be, or else of the study that the user chose. */
export async function openChosenStore(study?: string): Promise<Store> {
  const { openStore } = await import('../store/connect.ts');
  const running = runningCommand();
  const create = study !== undefined || (running !== undefined && createsStudy(running));
  const store = await openStore({ study, create, onNotice: notice });
  // A choice made days ago is easily forgotten.
  const isImplied = study === undefined && !process.env.SWAYGRAPH_STUDY;
  if (isImplied && store.study.name !== DEFAULT_STUDY) notice(`Study: ${store.study.name}`);
  const raw = running?.getOptionValue('raw');
  if (raw) await (await import('../store/studies/raw-folders.ts')).rememberRawFolder(store.study, raw);
  return store;
}

function createsStudy(command: Command): boolean {
  const name = command.parent?.parent ? `${command.parent.name()} ${command.name()}` : command.name();
  if (name === 'serve') return command.getOptionValue('stream') !== undefined;
  if (name === 'cypher') return CREATING_CYPHER.test(command.args[0]);
  return CREATORS.includes(name);
}

function showGlobalOptions(command: Command): void {
  command.configureHelp({ ...command.configureHelp(), showGlobalOptions: true });
  command.commands.forEach(showGlobalOptions);
}
