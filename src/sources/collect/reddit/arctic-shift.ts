// Arctic Shift, an unofficial archive of Reddit. It needs no login, and takes dates.
import { SwaygraphError } from '../../../model/errors.ts';
import { ApiClient } from '../../networks/api/client.ts';
import { explanation, Refusal } from '../../networks/api/request.ts';
import { addressOf, type Query } from '../../networks/api/settings.ts';
import { objectAt, objectsOf, type Payload } from '../../networks/payload.ts';
import { redditRecords, redditThings } from '../../networks/reddit.ts';
import { CutShort, type Feed, type Found, foundAmong, type NetworkContext, type Span } from '../network.ts';
import { pagesByTime } from '../paging.ts';
import { type Search, textsOf, valuesOf } from '../searches.ts';
import type { Thread } from '../threads/thread.ts';
import { redditFound } from './found.ts';

/** It asks for no more than two calls a second. */
const SPACING_MS = 500;
const MAX_COMMENTS = 25_000;
const KEYWORD_PARAMETERS = { posts: 'query', comments: 'body' };

export class ArcticShift {
  readonly api: ApiClient;
  private readonly context: NetworkContext;

  constructor(address: string | undefined, context: NetworkContext) {
    this.api = new ApiClient(addressOf('ARCTIC_SHIFT_URL', address), {}, context, { spacingMs: SPACING_MS });
    this.context = context;
  }

  /** The search must name a forum or an author. */
  feeds(search: Search): Feed[] {
    const [author, subreddit] = (['from', 'forum'] as const).map((kind) => valuesOf(search, kind)[0]);
    const words = textsOf(search).join(' ');
    const place = [subreddit && `in r/${subreddit}`, author && `by ${author}`, words && `with ${words}`];
    return (['posts', 'comments'] as const).map((kind) => ({
      name: `the archive’s ${kind} ${place.filter(Boolean).join(' ')}`,
      read: (span) => this.search(kind, { subreddit, author }, words || undefined, span),
    }));
  }

  async thread(id: string, thread: Thread): Promise<void> {
    const query = {
      link_id: `t3_${id}`,
      limit: MAX_COMMENTS,
      start_breadth: MAX_COMMENTS,
      start_depth: MAX_COMMENTS,
    };
    const things = redditThings(await this.list('/api/comments/tree', query));
    const root = await thread.more(() => this.list('/api/posts/ids', { ids: id }));
    thread.add((root ?? []).flatMap((submission) => redditRecords(submission)));
    for (const { kind, data } of things) {
      if (kind === 't1') thread.add(redditRecords(data));
      if (kind === 'more') thread.holes.add('the archive left a part of it out');
    }
  }

  private async *search(
    kind: 'posts' | 'comments',
    scope: Query,
    words: string | undefined,
    span: Span,
  ): AsyncGenerator<Found[]> {
    const seconds = (timeMs: number) => (Number.isFinite(timeMs) ? Math.ceil(timeMs / 1000) : undefined);
    const { context } = this;
    let keywords = words;
    const ask = async (untilMs: number): Promise<Payload[]> => {
      const times = { after: seconds(span.sinceMs - 1000), before: seconds(untilMs) };
      const query = { ...scope, ...times, [KEYWORD_PARAMETERS[kind]]: keywords, sort: 'desc', limit: 100 };
      return this.list(`/api/${kind}/search`, query).catch((error) => {
        if (!keywords || !hasTimedOut(error)) throw error;
        context.onNotice?.(`The archive’s search for words timed out, so all its ${kind} there are read.`);
        keywords = undefined;
        return ask(untilMs);
      });
    };
    async function* pass(untilMs: number) {
      yield foundAmong(await ask(untilMs), context, redditFound);
    }
    const onTie = () => context.miss('moments with more posts than a search gives');
    if (!(yield* pagesByTime(pass, { untilMs: span.untilMs, tickMs: 1000, onTie })))
      throw new CutShort('The archive ignored the dates.');
  }

  private async list(path: string, query: Query): Promise<Payload[]> {
    const reply = objectAt(await this.api.get(path, query));
    if (Array.isArray(reply.data)) return objectsOf(reply.data);
    throw new SwaygraphError('input', `The archive gave no list${explanation(JSON.stringify(reply))}.`);
  }
}

/** It answers 422 when a search for words takes too long, unless a gateway before it gives up first. */
function hasTimedOut(error: unknown): boolean {
  if (error instanceof Refusal && [408, 422, 504, 524].includes(error.status)) return true;
  return error instanceof SwaygraphError && /timed? ?out|no answer in/i.test(error.message);
}
