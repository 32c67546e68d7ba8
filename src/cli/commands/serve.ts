import type { Command } from 'commander';
import { serverOptions } from '../../http/options.ts';
import { liveOptions, streamOptions } from '../../live/schemas.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { SOURCES } from '../../sources/live/options.ts';
import { addFlags } from '../flags.ts';
import { serveUntilStopped } from '../serving.ts';
import { addDataFlags, withSession } from '../session.ts';
import { notice } from '../terminal.ts';
import { describeRun, openCollector } from './streams.ts';

export function addServeCommand(program: Command): void {
  const command = program.command('serve').description('Serve the API and the dashboard');
  const flags = addFlags(command, serverOptions);
  const heading = 'Streaming:';
  command.addOption(
    command.createOption('--stream <source>', `Also collect from ${SOURCES}`).helpGroup(heading),
  );
  const streaming = addFlags(command, streamOptions.extend(liveOptions.shape), { heading });
  const data = addDataFlags(command);

  command.action(async ({ stream }: { stream?: string }) => {
    const options = flags.parse();
    const choice = data();
    if (stream === undefined && Object.keys(streaming.given()).length > 0) {
      throw new SwaygraphError('usage', 'Flags that say how to stream go with --stream.');
    }
    const { livePosts: _, ...settings } = streaming.parse();
    const collector = stream === undefined ? undefined : await openCollector(stream, settings, choice.read);
    await withSession(choice, async (session) => {
      await serveUntilStopped(
        session,
        await session.dataset({ watch: true }),
        options,
        async (service, signal) => {
          if (!collector) return;
          const { liveOf } = await import('../../live/live.ts');
          await liveOf(service).collect(collector, signal);
          notice(describeRun(collector));
        },
      );
    });
  });
}
