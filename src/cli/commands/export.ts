import type { Command } from 'commander';
import { exportFlags, planExport } from '../../output/export/formats.ts';
import { addFlags } from '../flags.ts';
import { addDataFlags, withSession } from '../session.ts';
import { warn } from '../terminal.ts';
import { inFlags } from '../wording.ts';

export function addExportCommand(program: Command): void {
  const command = program.command('export').description('Write the graph, or a part of it, to a file');
  const flags = addFlags(command, exportFlags);
  const data = addDataFlags(command);
  command.action(() => {
    const run = planExport(flags.given());
    return withSession(data(), async (session) => {
      for (const warning of await run(await session.dataset(), session.context)) warn(inFlags(warning));
    });
  });
}
