import type { Command } from 'commander';
import type { Collector } from '../../live/collector.ts';
import { type StreamSettings, type StreamStatus, streamOptions } from '../../live/schemas.ts';
import { collectGarbageSooner } from '../../runtime/memory.ts';
import { type ReadOptions, readOptions } from '../../sources/files/options.ts';
import { SOURCES } from '../../sources/live/options.ts';
import { addFlags } from '../flags.ts';
import { outputOptions, printReport } from '../output.ts';
import { withSession } from '../session.ts';
import { notice, print, showProgress } from '../terminal.ts';
import { addCollectCommand } from './collect.ts';
import { addFetchCommand } from './fetch.ts';

export function addStreamCommands(program: Command): void {
  addCollectCommand(program);
  addStreamCommand(program);
  addStatusCommand(program);
  addFetchCommand(program);
}

export async function openCollector(
  source: string,
  settings: StreamSettings,
  read?: ReadOptions,
): Promise<Collector> {
  const { Collector } = await import('../../live/collector.ts');
  collectGarbageSooner();
  return new Collector(source, settings, { read, onNotice: notice });
}

export function describeRun({ status, totals }: Collector): string {
  const skipped = totals.skipped > 0 ? `, ${totals.skipped.toLocaleString('en')} events skipped` : '';
  return `${status.source}: ${totals.posts.toLocaleString('en')} new posts stored${skipped}`;
}

function addStreamCommand(program: Command): void {
  const command = program
    .command('stream')
    .description('Collect posts into Neo4j as they happen, until Ctrl-C')
    .argument('<source>', SOURCES);
  const flags = addFlags(command, streamOptions);
  const reading = addFlags(command, readOptions, { heading: 'Reading events:' });
  command.action(async (source: string) => {
    const collector = await openCollector(source, flags.parse(), reading.parse());
    await withSession({}, async (session) => {
      const { GraphSink } = await import('../../live/graph-sink.ts');
      await collector.prepare(await session.dataset());
      const sink = new GraphSink(await session.store());
      await collector.run(sink, session.interruptible(), () => showProgress(describeRun(collector)));
      print(describeRun(collector));
    });
  });
}

function addStatusCommand(program: Command): void {
  const command = program
    .command('streams')
    .description('List the streams that have written to the graph, with their gaps');
  const output = addFlags(command, outputOptions);
  command.action(() => {
    const { format } = output.parse();
    return withSession({}, async (session) => {
      const [{ readStreams }, { describeStream }] = await Promise.all([
        import('../../store/streams.ts'),
        import('../../live/stream-log.ts'),
      ]);
      const results = (await readStreams(await session.store())).map((stream) => describeStream(stream));
      const table = () =>
        results.map(({ gaps, problem, ...status }) => ({ ...status, gaps: gaps.length, problem }));
      await printReport({ results, options: {}, warnings: [] }, format, { table });
      if (format === 'table') for (const status of results) printGaps(status);
    });
  });
}

function printGaps({ source, gaps }: StreamStatus): void {
  const lines = gaps.map(({ since, until, cause }) => `  ${since} to ${until ?? 'now'}: ${cause}`);
  if (lines.length > 0) print(`\nGaps of ${source}:\n${lines.join('\n')}`);
}
