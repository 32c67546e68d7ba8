import type { Command } from 'commander';
import { serverOptions } from '../../http/options.ts';
import { addFlags } from '../flags.ts';
import { serveUntilStopped } from '../serving.ts';
import { addDataFlags, withSession } from '../session.ts';

export function addServeCommand(program: Command): void {
  const command = program.command('serve').description('Serve the API and the dashboard');
  const flags = addFlags(command, serverOptions);
  const data = addDataFlags(command);
  command.action(() => {
    const options = flags.parse();
    return withSession(data(), async (session) => {
      await serveUntilStopped(session, await session.dataset({ watch: true }), options);
    });
  });
}
