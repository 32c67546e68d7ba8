import { onTestFinished, vi } from 'vitest';
import { trends } from '../../../src/analyses/trends/index.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { MemoryDataset } from '../../../src/dataset/memory-dataset.ts';
import { Collector } from '../../../src/live/collector.ts';
import { MemorySink } from '../../../src/live/memory-sink.ts';
import { streamOptions } from '../../../src/live/schemas.ts';
import { instantClock } from './mock.ts';

/** Data in memory that also keeps each saved state of its stream, so that a second run can resume. */
export class RecordingSink extends MemorySink {
  saved = [];
  corpus = async () => (await this.dataset.current()).corpus;

  constructor() {
    super(new MemoryDataset(corpusFromRecords([])));
  }

  async streams() {
    return this.saved.slice(-1);
  }

  async write(facts, stream, options) {
    const added = await super.write(facts, stream, options);
    if (stream) this.saved.push({ ...stream, posts: stream.posts + added });
    return added;
  }

  async counts(options) {
    const { results } = trends(await this.corpus(), { sample: 0, ...options });
    return Object.fromEntries(results.map(({ hashtag, count }) => [hashtag, count]));
  }
}

/** Starts a collector with quick batches and a clock that never waits. */
export function collect(
  source,
  settings = {},
  { sink = new RecordingSink(), clock = instantClock(), read } = {},
) {
  const notices = [];
  const context = { clock, read, onNotice: (notice) => notices.push(notice) };
  const collector = new Collector(source, streamOptions.parse({ batchSeconds: 0.01, ...settings }), context);
  const controller = new AbortController();
  const ended = collector.run(sink, controller.signal);
  function stop() {
    controller.abort();
    return ended;
  }
  ended.catch(() => {});
  onTestFinished(() => stop().catch(() => {}));
  return { collector, sink, clock, notices, ended, stop };
}

export function eventually(check) {
  return vi.waitFor(check, { timeout: 20_000, interval: 10 });
}
