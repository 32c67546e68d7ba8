import type { Command } from 'commander';
import { publishOptions } from '../../output/publish/parts.ts';
import { addEngineFlags } from '../engine-flags.ts';
import { addFlags } from '../flags.ts';
import { outputOptions, printReport } from '../output.ts';
import { withSession } from '../session.ts';

export function addPublishCommand(program: Command): void {
  const command = program
    .command('publish')
    .description('Write results into the graph, in place of the earlier ones')
    .argument('[parts...]', 'The same as --parts');
  const flags = addFlags(command, publishOptions);
  const output = addFlags(command, outputOptions);
  const openEngine = addEngineFlags(command);
  command.action((parts: string[]) => {
    const options = flags.parse(parts.length > 0 ? { parts } : {});
    const { format } = output.parse();
    return withSession({}, async (session) => {
      const { publish } = await import('../../output/publish/publish.ts');
      const engine = await openEngine(session);
      await printReport(await publish(await session.dataset(), engine, options, session.context), format);
    });
  });
}
