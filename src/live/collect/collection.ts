import { SwaygraphError } from '../../model/errors.ts';
import { instantOf } from '../../model/options.ts';
import { parseQuery } from '../../model/query/parse.ts';
import { optionHint } from '../../model/wording.ts';
import { type Clock, systemClock } from '../../runtime/clock.ts';
import { accountName } from '../../sources/collect/account-names.ts';
import { openNetwork } from '../../sources/collect/index.ts';
import { BudgetSpent, type Feed, type NetworkContext } from '../../sources/collect/network.ts';
import type { CollectSettings } from '../../sources/collect/options.ts';
import type { Wait } from '../../sources/networks/api/client.ts';
import { isoOf } from '../../sources/networks/payload.ts';
import { Coverage } from './coverage.ts';
import type { Destination } from './destination.ts';
import { FeedWalk } from './feed-walk.ts';
import { Intake } from './intake.ts';
import { LeftOut } from './left-out.ts';
import { Matcher } from './matching.ts';
import { type Refreshed, refresh } from './refresh.ts';
import type { RunParts } from './run-parts.ts';
import type { CollectProgress, CollectReport } from './schemas.ts';
import { Shortfalls } from './shortfalls.ts';

export interface CollectContext {
  /** Ends the run in good order: what is in hand is stored, and the report is given. */
  signal?: AbortSignal;
  onNotice?(message: string): void;
  /** After each write, and when a wait for a rate limit begins or ends. */
  onProgress?(progress: CollectProgress): void;
  clock?: Clock;
}

/** One run of `collect`. */
export class Collection {
  private readonly parts: Omit<RunParts, 'destination' | 'store'>;
  private readonly feeds: Feed[] = [];
  private readonly accounts: string[];
  private readonly announce: () => void;
  private walk?: FeedWalk;
  private wait?: Wait;

  /** Throws at once when the network cannot do what is asked. */
  constructor(
    settings: CollectSettings,
    { clock = systemClock, signal, onNotice, onProgress }: CollectContext = {},
  ) {
    const [leftOut, shortfalls] = [new LeftOut(), new Shortfalls()];
    const { warn, miss } = shortfalls;
    this.announce = () => onProgress?.(this.progress);
    const onWait = (wait?: Wait) => {
      this.wait = wait;
      this.announce();
    };
    const room = () => intake.room;
    const context: NetworkContext = {
      clock,
      signal,
      onNotice,
      onWait,
      warn,
      miss,
      room,
      hidden: leftOut.hidden,
    };
    const intake: Intake = new Intake(settings.maxPosts, leftOut, context);
    const network = openNetwork(settings, context);
    const query = settings.query === undefined ? undefined : parseQuery(settings.query);
    const wanted = {
      sinceMs: settings.since ? instantOf(settings.since) : Number.NEGATIVE_INFINITY,
      untilMs: settings.until ? instantOf(settings.until) : Number.POSITIVE_INFINITY,
    };
    this.parts = {
      settings,
      wanted,
      network,
      context,
      intake,
      leftOut,
      shortfalls,
      matcher: query && new Matcher(query),
    };
    this.accounts = [...new Set(settings.users?.map(accountName))];
    if (settings.users) this.feeds = this.accounts.flatMap(network.postsOf);
    else if (query && !settings.refresh) this.feeds = network.search(query);
    if (network.budget)
      onNotice?.(network.budget.forecast(settings.with.length > 0 ? undefined : settings.maxPosts));
  }

  get progress(): CollectProgress {
    const { intake, settings, context } = this.parts;
    const { host = '', untilMs = 0 } = this.wait ?? {};
    const seconds = Math.max(0, Math.ceil((untilMs - context.clock.nowMs()) / 1000));
    return {
      posts: intake.posts.size,
      maxPosts: settings.maxPosts,
      follows: intake.follows,
      reached: isoOf(this.walk?.reachedMs) ?? null,
      waiting: this.wait ? { host, until: new Date(untilMs).toISOString(), seconds } : null,
    };
  }

  /** A failure is thrown when it came before any post, and reported otherwise. */
  async run(destination: Destination): Promise<CollectReport> {
    const { settings, network, intake, shortfalls, matcher, context, leftOut } = this.parts;
    const subject = [
      settings.refresh && 'refresh',
      settings.query,
      settings.users && `of ${this.accounts.length} accounts`,
    ];
    const server = `${settings.network} ${network.host}`;
    const coverage = new Coverage(
      await destination.open({ server, subject: subject.filter(Boolean).join(' ') }),
    );
    const startedMs = context.clock.nowMs();
    let safe = coverage.checkpoint;
    const store = async (checkpoint = safe) => {
      // A page that brought nothing is not worth a write of its own.
      if (!intake.isEmpty || intake.isDue) await intake.store(destination, checkpoint);
      safe = checkpoint;
      this.announce();
    };
    const run = { ...this.parts, destination, store };
    const refreshed: Refreshed | undefined = settings.refresh
      ? { edited: 0, deleted: 0, inactiveAccounts: 0 }
      : undefined;
    let endedBy: CollectReport['endedBy'];
    try {
      await matcher?.lookUpNames(network, shortfalls);
      this.walk = refreshed ? undefined : new FeedWalk(run, this.feeds, coverage);
      const isWhole = await (this.walk?.read(this.accounts) ?? refresh(run, refreshed as Refreshed));
      endedBy = isWhole ? 'end' : 'max-posts';
      if (!isWhole && !refreshed)
        shortfalls.warn(
          `Stopped at ${optionHint('maxPosts', settings.maxPosts)}. The same run again goes on from there.`,
        );
    } catch (error) {
      endedBy = this.endingOf(error);
    }
    await intake.store(destination, safe);
    const { budget } = network;
    return {
      ...intake.totals(),
      skipped: intake.skipped,
      endedBy,
      period: this.periodUpTo(startedMs),
      leftOut: leftOut.counts,
      refreshed,
      cost: budget && { posts: budget.reads.post, users: budget.reads.user, dollars: budget.dollars },
      warnings: shortfalls.warnings,
    };
  }

  private endingOf(error: unknown): CollectReport['endedBy'] {
    const { context, shortfalls, intake } = this.parts;
    if (context.signal?.aborted) return 'stop';
    const hasNothing = intake.posts.size === 0 && intake.isEmpty && !(error instanceof BudgetSpent);
    if (!(error instanceof SwaygraphError) || hasNothing) throw error;
    shortfalls.warn(`${error.message} What came before is kept.`);
    return error instanceof BudgetSpent ? 'budget' : 'failure';
  }

  private periodUpTo(startedMs: number): CollectReport['period'] {
    const untilMs = Math.min(this.parts.wanted.untilMs, startedMs);
    const sinceMs = this.walk?.reachedMs ?? untilMs;
    return sinceMs < untilMs
      ? { since: isoOf(sinceMs) ?? null, until: new Date(untilMs).toISOString() }
      : null;
  }
}
