import type { Corpus } from '../corpus/corpus.ts';
import { derivedWith } from '../corpus/derived.ts';
import { prefixRange } from '../corpus/strings.ts';
import { Presence } from '../model/facts.ts';
import { instantOf } from '../model/options.ts';
import { matchesLanguage } from '../model/query/match.ts';
import { parseQuery } from '../model/query/parse.ts';
import { placesIn } from './query/masks.ts';
import { matchingPosts } from './query/matching.ts';

export interface Filter {
  match?: string;
  since?: string;
  until?: string;
  lang?: string;
  platform?: string;
}

/** Only the filter's own options, so that it can be part of a cache key. */
export function filterOf({ match, since, until, lang, platform }: Filter): Filter {
  return { match, since, until, lang, platform };
}

export function isFiltered(filter: Filter): boolean {
  return Object.values(filterOf(filter)).some((value) => value !== undefined);
}

/** 1 for each post that an analysis sees. Placeholders are never seen. The array is cached: do not write to it. */
export function visiblePosts(corpus: Corpus, filter: Filter): Uint8Array {
  return cachedMask(corpus, filterOf(filter));
}

/** Those of them that are no reposts, ascending. */
export function visibleOriginals(corpus: Corpus, filter: Filter): Int32Array {
  const { repostOf } = corpus.posts;
  const posts = placesIn(visiblePosts(corpus, filter));
  let found = 0;
  for (let at = 0; at < posts.length; at++) if (repostOf[posts[at]] < 0) posts[found++] = posts[at];
  return posts.subarray(0, found);
}

const cachedMask = derivedWith(8, (corpus, { match, since, until, lang, platform }: Filter) => {
  const { posts, languages } = corpus;
  const { start, end } = prefixRange(posts.keys, platform ? `${platform}:` : '');
  const sinceMs = since === undefined ? undefined : instantOf(since);
  const untilMs = until === undefined ? undefined : instantOf(until);
  const wanted =
    lang === undefined ? undefined : languages.map((language) => matchesLanguage(language, lang));
  const visible =
    match === undefined ? new Uint8Array(posts.count).fill(1) : matchingPosts(corpus, parseQuery(match));
  visible.fill(0, 0, start).fill(0, end);
  const candidates = placesIn(visible);
  for (let at = 0; at < candidates.length; at++) {
    const post = candidates[at];
    // A repost without a language of its own has its original's.
    const spoken = wanted && posts.lang[post] < 0 && posts.repostOf[post] >= 0 ? posts.repostOf[post] : post;
    const isHidden =
      posts.presence[post] === Presence.placeholder ||
      (sinceMs !== undefined && !(posts.timeMs[post] >= sinceMs)) ||
      (untilMs !== undefined && !(posts.timeMs[post] < untilMs)) ||
      (wanted && !wanted[posts.lang[spoken]]);
    if (isHidden) visible[post] = 0;
  }
  return visible;
});
