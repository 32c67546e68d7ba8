// Reddit's own API, whose lists take no dates and end early.
import { optionHint } from '../../../model/wording.ts';
import type { ApiClient } from '../../networks/api/client.ts';
import type { Query } from '../../networks/api/settings.ts';
import { objectAt, objectsOf, stringOf } from '../../networks/payload.ts';
import { CutShort, type Feed, foundAmong, type NetworkContext } from '../network.ts';
import { pages } from '../paging.ts';
import { type Search, textsOf, valuesOf } from '../searches.ts';
import { redditFound } from './found.ts';

/** Lists end near 1,000 things and searches near 250, less those that were removed, with no sign of the cut. */
const LIKELY_CUT = { list: 850, search: 200 };

export function listingFeeds(api: ApiClient, search: Search, context: NetworkContext): Feed[] {
  const [author, forum] = (['from', 'forum'] as const).map((kind) => valuesOf(search, kind)[0]);
  const q = textsOf(search).join(' ');
  const searching = { q, sort: 'new', t: 'all', type: 'link' };
  if (author) {
    const lists = ['submitted', 'comments'];
    return lists.map((list) =>
      listing(api, context, `/user/${encodeURIComponent(author)}/${list}`, { sort: 'new' }),
    );
  }
  if (!forum) {
    context.warn('Reddit’s search finds submissions, not comments. Name a forum, as r/NAME, to get both.');
    return [listing(api, context, '/search', searching)];
  }
  const path = `/r/${encodeURIComponent(forum)}`;
  return [
    q
      ? listing(api, context, `${path}/search`, { ...searching, restrict_sr: 1 })
      : listing(api, context, `${path}/new`, {}),
    listing(api, context, `${path}/comments`, {}),
  ];
}

function listing(api: ApiClient, context: NetworkContext, path: string, query: Query): Feed {
  return {
    name: query.q ? `${path} for ${query.q}` : path,
    async *read() {
      let count = 0;
      for await (const things of pages(async (after) => {
        const data = objectAt(await api.get(path, { ...query, limit: 100, after }), 'data');
        return { items: objectsOf(data.children), next: stringOf(data.after) };
      })) {
        count += things.length;
        yield foundAmong(things, context, ({ data }) => redditFound(objectAt(data)));
      }
      if (count < LIKELY_CUT[query.q ? 'search' : 'list']) return;
      throw new CutShort(
        `Reddit ended the list after ${count}. With ${optionHint('since')} and a forum or an author, Arctic Shift gives older posts.`,
      );
    },
  };
}
