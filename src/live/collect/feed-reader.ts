import type { Feed, Found, Span } from '../../sources/collect/network.ts';
import type { FeedCoverage } from './coverage.ts';

/** A post may reach a search index or another server this late, so the last minutes are always read again. */
const LATE_MS = 15 * 60_000;

/** Reads those parts of a feed that earlier runs left open, newest first. */
export class FeedReader {
  readonly name: string;
  /** All that is wanted from this time on has been collected. */
  reachedMs: number;
  private readonly feed: Feed;
  private readonly coverage: FeedCoverage;
  private readonly wanted: Span;
  private readonly settledMs: number;
  private readonly gaps: Span[];
  private reading?: { pages: AsyncIterator<Found[]>; newestMs: number; lastMs: number };

  constructor(feed: Feed, coverage: FeedCoverage, wanted: Span, nowMs: number) {
    this.name = feed.name;
    this.feed = feed;
    this.coverage = coverage;
    this.wanted = wanted;
    this.settledMs = nowMs - LATE_MS;
    this.gaps = coverage.gapsIn(wanted);
    this.reachedMs = this.gaps[0]?.untilMs ?? wanted.sinceMs;
  }

  get isDone(): boolean {
    return this.gaps.length === 0;
  }

  /** The entries of the next page that are wanted and were not taken before. */
  async next(): Promise<Found[]> {
    const [gap] = this.gaps;
    this.reading ??= {
      pages: this.feed.read(gap)[Symbol.asyncIterator](),
      newestMs: gap.sinceMs,
      lastMs: gap.untilMs,
    };
    const { done, value } = await this.reading.pages.next();
    const page: Found[] = done ? [] : value;
    const inGap = page.filter(({ timeMs }) => timeMs >= gap.sinceMs && timeMs < gap.untilMs);
    this.reading.newestMs = Math.max(this.reading.newestMs, ...inGap.map(({ timeMs }) => timeMs));
    // The last entry, not the oldest: a pinned post stands first, however old it is.
    const lastMs = done ? Number.NEGATIVE_INFINITY : (page.at(-1)?.timeMs ?? this.reading.lastMs);
    this.reading.lastMs = Math.min(this.reading.lastMs, lastMs);
    return inGap.filter((found) => !this.coverage.wasTaken(found));
  }

  take(found: Found): void {
    this.coverage.take(found);
  }

  /** Notes that all of the page is in, but for what is `left`. */
  settle(left: Found[]): void {
    if (!this.reading) return;
    const [gap] = this.gaps;
    const { newestMs, lastMs } = this.reading;
    // More posts of the very same time may follow.
    const sinceMs = Math.max(gap.sinceMs, lastMs + 1, ...left.map(({ timeMs }) => timeMs + 1));
    // Above the newest post, nothing is claimed: it is read again for the price of one call.
    const untilMs = gap.untilMs < this.wanted.untilMs ? gap.untilMs : Math.min(newestMs, this.settledMs);
    this.coverage.cover({ sinceMs, untilMs });
    this.reachedMs = Math.min(sinceMs, gap.untilMs);
    if (sinceMs > gap.sinceMs) return;
    this.reading = undefined;
    this.gaps.shift();
    this.reachedMs = this.gaps[0]?.untilMs ?? this.wanted.sinceMs;
  }
}
