import { SwaygraphError } from '../model/errors.ts';
import type { EventReader } from '../sources/live/events.ts';
import type { Arrival, Source } from '../sources/live/source.ts';
import type { Surroundings } from '../sources/networks/api/client.ts';
import { reasonOf } from '../sources/networks/api/request.ts';
import type { Gap } from '../store/streams.ts';
import type { StreamLog } from './stream-log.ts';

/** Failures are forgotten once a connection has lasted this long, so a server that accepts and drops is not hammered. */
const STEADY_MS = 30_000;

/** Arrivals over one connection after another, until the source ends, refuses for good, or the signal aborts. */
export async function* overConnections(
  source: Source,
  log: StreamLog,
  events: EventReader,
  { clock, signal, onNotice }: Surroundings & { signal: AbortSignal },
): AsyncGenerator<Arrival> {
  const showGap = (gap?: Gap) => gap && onNotice?.(`Gap from ${gap.since} to ${gap.until}: ${gap.cause}`);
  for (let failures = 1; ; failures++) {
    signal.throwIfAborted();
    const connection = new AbortController();
    const close = () => connection.abort(signal.reason);
    signal.addEventListener('abort', close);
    let openedMs = Number.NaN;
    let failure: unknown;
    try {
      return yield* source.connect({
        clock,
        events,
        onNotice,
        signal: connection.signal,
        cursor: log.cursor,
        missed: () => showGap(log.missed()),
        opened(isReplayed) {
          openedMs = clock.nowMs();
          onNotice?.(`Reading ${source.name}.`);
          showGap(log.opened(isReplayed));
        },
      });
    } catch (error) {
      failure = error;
    } finally {
      signal.removeEventListener('abort', close);
      close();
    }

    const isFinal = failure instanceof SwaygraphError && failure.kind !== 'unavailable';
    if (signal.aborted || isFinal || !source.backoffMs) throw failure;
    if (clock.nowMs() - openedMs >= STEADY_MS) failures = 1;
    const waitMs = source.backoffMs(failures, failure);
    log.broke(reasonOf(failure));
    onNotice?.(
      `${source.name}: ${reasonOf(failure).replace(/\.$/, '')}. Trying again in ${waitMs / 1000} s.`,
    );
    await clock.sleep(waitMs, signal);
  }
}
