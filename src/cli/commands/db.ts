import type { Command } from 'commander';
import { z } from 'zod';
import { SwaygraphError } from '../../model/errors.ts';
import type { DatabaseStatus } from '../../store/status.ts';
import type { Study } from '../../store/studies/study.ts';
import { addFlags } from '../flags.ts';
import { printRemains } from '../remains.ts';
import { withSession } from '../session.ts';
import { openChosenStore } from '../study-flag.ts';
import { notice, print, printJson } from '../terminal.ts';

const statusOptions = z.strictObject({
  format: z.enum(['table', 'json']).default('table').describe('How to print the status'),
});

export function addDbCommands(program: Command): void {
  const db = program.command('db').description('Run the local Neo4j');

  addStatusCommand(db.command('start').description('Start it, fetching it the first time'), async () => {
    if (process.env.NEO4J_URI)
      return notice('NEO4J_URI is set, so swaygraph uses that server and starts none.');
    await (await openChosenStore()).close();
  });

  db.command('stop')
    .description('Stop it, and without --study those of the other studies that are idle; the data stays')
    .action(stop);

  addStatusCommand(db.command('status').description('Say whether it runs, and how to connect'));

  db.command('compact')
    .description('Rewrite its store, so that nothing deleted is left on disk')
    .action(compact);

  db.command('browser')
    .description('Add Neo4j Browser to it, and start it afresh')
    .argument('<file>', 'The neo4j-browser zip or jar of a Neo4j download')
    .action(installBrowser);
}

async function stop(): Promise<void> {
  const { LocalStudies } = await import('../../store/studies/local.ts');
  const { wasRunning, inUse } = await new LocalStudies().stop(process.env.SWAYGRAPH_STUDY || undefined);
  if (wasRunning || inUse.length === 0)
    print(wasRunning ? 'Neo4j has stopped.' : 'The local Neo4j was not running.');
  for (const name of inUse)
    notice(
      `The Neo4j of the study ${name} is in use. \`swaygraph db stop --study ${name}\` stops it all the same.`,
    );
}

/** `refusal` says what cannot be done to a server of the user's own. */
async function localStudy(refusal: string): Promise<Study> {
  if (process.env.NEO4J_URI) throw new SwaygraphError('usage', `NEO4J_URI is set, and ${refusal}.`);
  return (await import('../../store/connect.ts')).existingStudy();
}

async function compact(): Promise<void> {
  const { folder } = await localStudy('only the local Neo4j can be compacted');
  const [{ compactLocalStore }, { dropCaches }] = await Promise.all([
    import('../../store/local/compact.ts'),
    import('../../dataset/traces.ts'),
  ]);
  await withSession({}, async (session) => {
    session.interruptible();
    notice('Copying the graph into a new store. Other commands on this study wait until it is done.');
    const size = await compactLocalStore(folder, { ...session.context, onNotice: notice });
    const [nodes, relationships] = [size.nodes, size.relationships].map((count) =>
      count.toLocaleString('en'),
    );
    print(
      `The new store holds ${nodes} nodes and ${relationships} relationships. The old one and its logs are deleted.`,
    );
    printRemains('Deleted data', await dropCaches());
  });
}

async function installBrowser(file: string): Promise<void> {
  const { folder } = await localStudy('Browser can be added only to the local Neo4j');
  await (await import('../../store/local/browser.ts')).addBrowser(folder, file, { onNotice: notice });
  print(describe(await currentStatus()));
}

async function currentStatus(): Promise<DatabaseStatus> {
  return (await import('../../store/status.ts')).databaseStatus();
}

function addStatusCommand(command: Command, before?: () => Promise<void>): void {
  const flags = addFlags(command, statusOptions);
  command.action(async () => {
    const { format } = flags.parse();
    await before?.();
    const status = await currentStatus();
    if (format === 'json') printJson(status);
    else print(describe(status));
  });
}

function describe({ running, problem, browserAdvice, ...details }: DatabaseStatus): string {
  const lines = Object.entries(details).map(([name, value]) => `  ${name.padEnd(9)}${value}`);
  return [running ? 'Neo4j is running.' : problem, ...lines, browserAdvice].filter(Boolean).join('\n');
}
