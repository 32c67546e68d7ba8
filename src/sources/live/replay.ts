// A file or folder in any format that `import` reads, played as a stream in the order of its rows.
import { resolve } from 'node:path';
import { SwaygraphError } from '../../model/errors.ts';
import { type Fact, type PostFact, Presence } from '../../model/facts.ts';
import { readFiles } from '../files/index.ts';
import type { SourceSettings } from './options.ts';
import type { Arrival, Link, Source } from './source.ts';

/** A post that is due within this time goes with those before it. */
const MIN_SLEEP_MS = 20;

export function replaySource(path: string, settings: SourceSettings): Source {
  if (settings.speed && settings.rate) throw new SwaygraphError('usage', 'Give --speed or --rate, not both.');

  /**
   * The cursor is the number of posts played. They are read again without waiting rather than passed over,
   * which changes nothing in the graph, and loses nothing if the file has changed meanwhile.
   */
  async function* connect(link: Link): AsyncGenerator<Arrival> {
    const { clock, events, signal } = link;
    const resumeAt = Number(link.cursor ?? 0);
    const dueMs = schedule(settings);
    const { facts: batches, files } = readFiles([path], events.options);
    let startedMs: number | undefined;
    let played = 0;
    const facts: Fact[] = [];
    const arrival = () => ({ facts: facts.splice(0), cursor: String(Math.max(played, resumeAt)) });

    link.opened(true);
    for await (const batch of batches) {
      signal.throwIfAborted();
      for (const fact of batch) {
        if (fact.type === 'post' && fact.presence === Presence.full) {
          const due = dueMs(fact);
          if (played >= resumeAt) startedMs ??= clock.nowMs() - due;
          const dueAtMs = (startedMs ?? Number.NEGATIVE_INFINITY) + due;
          if (dueAtMs - clock.nowMs() >= MIN_SLEEP_MS) {
            yield arrival();
            await clock.sleep(Math.max(0, dueAtMs - clock.nowMs()), signal);
          }
          played++;
        }
        facts.push(fact);
      }
      yield arrival();
    }
    for (const { file, problems, skipped, warnings } of files) {
      for (let row = 0; row < skipped; row++) {
        events.skip(
          problems[row] ? `${file}:${problems[row].line}: ${problems[row].cause}` : `a row of ${file}`,
        );
      }
      for (const warning of warnings) link.onNotice?.(`${file}: ${warning}`);
    }
    yield { facts: [], cursor: '0' };
  }

  return { name: resolve(path), connect };
}

/** When each post in turn is due, counted from the first. One older than an earlier post is due at once. */
function schedule({ speed, rate }: SourceSettings): (post: PostFact) => number {
  let posts = 0;
  let firstMs: number | undefined;
  let dueMs = 0;
  return ({ timeMs }) => {
    if (rate) return (posts++ * 1000) / rate;
    if (speed && timeMs !== undefined) {
      firstMs ??= timeMs;
      dueMs = Math.max(dueMs, (timeMs - firstMs) / speed);
    }
    return dueMs;
  };
}
