// Calls to X, each sized so that even its dearest answer stays within the budget.
import { SwaygraphError } from '../../../model/errors.ts';
import { optionHint } from '../../../model/wording.ts';
import { ApiClient } from '../../networks/api/client.ts';
import { explanation } from '../../networks/api/request.ts';
import type { Query } from '../../networks/api/settings.ts';
import { ARCHIVE_PAUSE_MS, ARCHIVE_START, RECENT_MS, X_FIELDS, xAccess } from '../../networks/api/x.ts';
import { XBudget } from '../../networks/api/x-budget.ts';
import { numberOf, objectAt, objectsOf, type Payload, stringOf } from '../../networks/payload.ts';
import { BudgetSpent, CutShort, type NetworkContext, type Span } from '../network.ts';
import type { CollectSettings } from '../options.ts';
import { pages } from '../paging.ts';

/** The most that one post can cost: itself, its author, and a parent and a quoted post with theirs. */
const EXPANSIONS = [
  { reads: 6, expansions: 'author_id,referenced_tweets.id,referenced_tweets.id.author_id' },
  { reads: 2, expansions: 'author_id' },
  { reads: 1, expansions: undefined },
];
const MIN_PAGE = 10;
const MAX_PAGE = 100;
/** A search must end this long before now, and begin within its reach when the call arrives. */
const MARGIN_MS = 30_000;
/** An account's timeline ends at 3,200 posts, less the deleted ones. */
const LIKELY_TIMELINE_CUT = 3000;

export class XApi {
  readonly budget: XBudget;
  readonly client: ApiClient;
  private readonly archive: ApiClient;
  private readonly context: NetworkContext;

  constructor({ address: given, budget }: CollectSettings, context: NetworkContext) {
    const { address, headers } = xAccess(given);
    if (!budget) {
      const advice = `Say with ${optionHint('budget')} how many may be read.`;
      throw new SwaygraphError('usage', `X bills each post and each user. ${advice}`);
    }
    this.budget = new XBudget(budget, context.clock);
    const onReply = (reply: unknown) => this.budget.count(reply);
    this.client = new ApiClient(address, headers, context, { onReply });
    this.archive = new ApiClient(address, headers, context, { onReply, spacingMs: ARCHIVE_PAUSE_MS });
    this.context = context;
  }

  /** How many of up to `wanted` things may be asked for, at so many reads each. */
  affordable(wanted: number, reads = 1): number {
    if (this.budget.room < reads) throw new BudgetSpent(this.budget);
    return Math.min(wanted, Math.floor(this.budget.room / reads));
  }

  /** Whole answers, since their posts need the `includes`. */
  async *search(query: string, scope: 'recent' | 'all', { sinceMs, untilMs }: Span): AsyncGenerator<Payload> {
    const reachMs =
      scope === 'all' ? Date.parse(ARCHIVE_START) : this.context.clock.nowMs() - RECENT_MS + MARGIN_MS;
    // Recent search begins at its reach by itself, and that moves on while the pages are read.
    const startMs = scope === 'all' || sinceMs > reachMs ? Math.max(sinceMs, reachMs) : Number.NaN;
    const api = scope === 'all' ? this.archive : this.client;
    if (untilMs > reachMs)
      yield* this.posts(
        api,
        `/2/tweets/search/${scope}`,
        { query, ...this.times(startMs, untilMs) },
        'next_token',
      );
    if (scope === 'recent' && sinceMs < reachMs - MARGIN_MS)
      throw new CutShort(
        `X’s recent search reaches back 7 days. ${optionHint('archive')} searches all years.`,
      );
  }

  async *timeline(userId: string, { sinceMs, untilMs }: Span): AsyncGenerator<Payload> {
    let count = 0;
    const path = `/2/users/${encodeURIComponent(userId)}/tweets`;
    for await (const reply of this.posts(
      this.client,
      path,
      this.times(sinceMs, untilMs),
      'pagination_token',
    )) {
      count += numberOf(objectAt(reply.meta).result_count) ?? 0;
      yield reply;
    }
    if (count >= LIKELY_TIMELINE_CUT)
      throw new CutShort(
        `X gives an account’s latest 3,200 posts. A query with from: and ${optionHint('archive')} gives more.`,
      );
  }

  private async *posts(
    api: ApiClient,
    path: string,
    query: Query,
    tokenName: string,
  ): AsyncGenerator<Payload> {
    for await (const [reply] of pages(async (token) => {
      const choice = EXPANSIONS.find(({ reads }) => reads * MIN_PAGE <= this.budget.room);
      if (!choice) throw new BudgetSpent(this.budget);
      const size = this.affordable(Math.min(MAX_PAGE, Math.max(MIN_PAGE, this.context.room())), choice.reads);
      const asked = { ...X_FIELDS, expansions: choice.expansions, max_results: size, [tokenName]: token };
      const reply = objectAt(await api.get(path, { ...query, ...asked }));
      if (reply.errors && !reply.meta && !reply.data)
        throw new SwaygraphError('input', `X sent an error${explanation(JSON.stringify(reply))}.`);
      const items = objectsOf(reply.data).length > 0 ? [reply] : [];
      return { items, next: stringOf(objectAt(reply.meta).next_token) };
    }))
      yield reply;
  }

  /** X takes whole seconds. */
  private times(sinceMs: number, untilMs: number): Query {
    const written = (seconds: number) => new Date(seconds * 1000).toJSON()?.replace('.000', '');
    const hasEnd = untilMs < this.context.clock.nowMs() - MARGIN_MS;
    return {
      start_time: written(Math.floor(sinceMs / 1000)),
      end_time: hasEnd ? written(Math.ceil(untilMs / 1000)) : undefined,
    };
  }
}
