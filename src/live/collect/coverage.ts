// What has been collected, as spans of time for each feed. Cursors expire and may name people; times do neither.
import { createHash, randomUUID } from 'node:crypto';
import { SwaygraphError } from '../../model/errors.ts';
import type { Found, Span } from '../../sources/collect/network.ts';

const CHECKPOINT_VERSION = 1;

/** What one run did, so that undoing that run opens its spans again. */
interface Checkpoint {
  version: number;
  run: string;
  /** The runs whose posts lie within this one's spans. */
  reliesOn: string[];
  feeds: Record<string, FeedCheckpoint>;
}

interface FeedCheckpoint {
  /** `[since, until]`. JSON turns the beginning of time into null. */
  spans: [number | null, number][];
  /** The times of the posts that were taken outside the spans, by the digests of their ids. */
  taken: Record<string, number>;
}

export class Coverage {
  private readonly earlier: Checkpoint[];
  private readonly own: Checkpoint = {
    version: CHECKPOINT_VERSION,
    run: randomUUID(),
    reliesOn: [],
    feeds: {},
  };

  /** Takes the checkpoints of earlier runs, in any order. */
  constructor(checkpoints: string[]) {
    const all: Checkpoint[] = checkpoints.map((text) => JSON.parse(text));
    if (all.some(({ version }) => version > CHECKPOINT_VERSION))
      throw new SwaygraphError('conflict', 'A later swaygraph has collected into this. Upgrade swaygraph.');
    const runs = new Set(all.map(({ run }) => run));
    this.earlier = all.filter(({ reliesOn }) => reliesOn.every((run) => runs.has(run)));
  }

  get checkpoint(): string {
    return JSON.stringify(this.own);
  }

  /** `identity` holds everything that decides which posts the feed yields. */
  of(identity: unknown[]): FeedCoverage {
    const key = digest(JSON.stringify(identity));
    const earlier = this.earlier.filter(({ feeds }) => feeds[key]);
    const own = () => (this.own.feeds[key] ??= { spans: [], taken: {} });
    return {
      gapsIn: (span) =>
        gapsIn(
          span,
          earlier.flatMap(({ feeds }) => feeds[key].spans),
        ),
      wasTaken: ({ id }) => {
        const taker = earlier.find(({ feeds }) => digest(id) in feeds[key].taken);
        if (taker && !this.own.reliesOn.includes(taker.run)) this.own.reliesOn.push(taker.run);
        return taker !== undefined;
      },
      take({ id, timeMs }) {
        own().taken[digest(id)] = timeMs;
      },
      cover({ sinceMs, untilMs }) {
        if (!(sinceMs < untilMs)) return;
        const feed = own();
        const isOutside = (timeMs: number) => timeMs < sinceMs || timeMs >= untilMs;
        feed.spans = [...feed.spans.filter(([since]) => isOutside(since as number)), [sinceMs, untilMs]];
        feed.taken = Object.fromEntries(Object.entries(feed.taken).filter(([, timeMs]) => isOutside(timeMs)));
      },
    };
  }
}

export interface FeedCoverage {
  /** What earlier runs left open, newest first. */
  gapsIn(span: Span): Span[];
  /** By an earlier run. */
  wasTaken(found: Found): boolean;
  take(found: Found): void;
  /** Replaces this run's span that begins within it. */
  cover(span: Span): void;
}

function gapsIn({ sinceMs, untilMs }: Span, spans: FeedCheckpoint['spans']): Span[] {
  const gaps: Span[] = [];
  let topMs = untilMs;
  for (const [since, until] of spans.sort((a, b) => b[1] - a[1])) {
    gaps.push({ sinceMs: Math.max(until, sinceMs), untilMs: topMs });
    topMs = Math.min(topMs, since ?? Number.NEGATIVE_INFINITY);
  }
  return [...gaps, { sinceMs, untilMs: topMs }].filter((gap) => gap.sinceMs < gap.untilMs);
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}
