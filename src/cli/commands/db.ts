import type { Command } from 'commander';
import { z } from 'zod';
import { SwaygraphError } from '../../model/errors.ts';
import type { DatabaseStatus } from '../../store/status.ts';
import { addFlags } from '../flags.ts';
import { notice, print, printableJson } from '../terminal.ts';

const statusOptions = z.strictObject({
  format: z.enum(['table', 'json']).default('table').describe('How to print the status'),
});

async function localServer() {
  const [server, { homeFolder }] = await Promise.all([
    import('../../store/local/server.ts'),
    import('../../runtime/paths.ts'),
  ]);
  return { ...server, home: homeFolder() };
}

export function addDbCommands(program: Command): void {
  const db = program.command('db').description('Run the local Neo4j');

  addStatusCommand(db.command('start').description('Start it, fetching it the first time'), async () => {
    if (process.env.NEO4J_URI)
      return notice('NEO4J_URI is set, so swaygraph uses that server and starts none.');
    const { startLocalServer, home } = await localServer();
    await startLocalServer(home, { onNotice: notice });
  });

  db.command('stop')
    .description('Stop it; the data stays')
    .action(async () => {
      const { stopLocalServer, home } = await localServer();
      print((await stopLocalServer(home)) ? 'Neo4j has stopped.' : 'The local Neo4j was not running.');
    });

  addStatusCommand(db.command('status').description('Say whether it runs, and how to connect'));

  db.command('browser')
    .description('Add Neo4j Browser to it, and start it afresh')
    .argument('<file>', 'The neo4j-browser zip or jar of a Neo4j download')
    .action(installBrowser);
}

async function installBrowser(file: string): Promise<void> {
  if (process.env.NEO4J_URI)
    throw new SwaygraphError('usage', 'NEO4J_URI is set, and Browser can be added only to the local Neo4j.');
  const [{ addBrowser }, { home }] = await Promise.all([
    import('../../store/local/browser.ts'),
    localServer(),
  ]);
  await addBrowser(home, file, { onNotice: notice });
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
    print(format === 'json' ? printableJson(status) : describe(status));
  });
}

function describe({ running, problem, browserAdvice, ...details }: DatabaseStatus): string {
  const lines = Object.entries(details).map(([name, value]) => `  ${name.padEnd(9)}${value}`);
  return [running ? 'Neo4j is running.' : problem, ...lines, browserAdvice].filter(Boolean).join('\n');
}
