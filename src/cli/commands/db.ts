import type { Command } from 'commander';
import { z } from 'zod';
import type { DatabaseStatus } from '../../store/status.ts';
import { addFlags } from '../flags.ts';
import { notice, print, printableJson } from '../terminal.ts';

const statusOptions = z.strictObject({
  format: z.enum(['table', 'json']).default('table').describe('How to print the status'),
});

async function localServer() {
  const [server, { homeFolder }] = await Promise.all([
    import('../../store/local/server.ts'),
    import('../../store/paths.ts'),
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
}

function addStatusCommand(command: Command, before?: () => Promise<void>): void {
  const flags = addFlags(command, statusOptions);
  command.action(async () => {
    const { format } = flags.parse();
    await before?.();
    const status = await (await import('../../store/status.ts')).databaseStatus();
    print(format === 'json' ? printableJson(status) : describe(status));
  });
}

function describe({ running, problem, ...details }: DatabaseStatus): string {
  const lines = Object.entries(details).map(([name, value]) => `  ${name.padEnd(9)}${value}`);
  return [running ? 'Neo4j is running.' : problem, ...lines].join('\n');
}
