import type { Corpus } from '../corpus/corpus.ts';
import { derivedWith } from '../corpus/derived.ts';
import { prefixRange } from '../corpus/strings.ts';
import { Presence } from '../model/facts.ts';
import { instantOf } from '../model/options.ts';

export interface Filter {
  since?: string;
  until?: string;
  lang?: string;
  platform?: string;
}

/** Only the filter's own options, so that it can be part of a cache key. */
export function filterOf({ since, until, lang, platform }: Filter): Filter {
  return { since, until, lang, platform };
}

/** 1 for each post that an analysis sees. Placeholders are never seen. The array is cached: do not write to it. */
export function visiblePosts(corpus: Corpus, filter: Filter): Uint8Array {
  return cachedMask(corpus, filterOf(filter));
}

export function matchesLanguage(language: string, wanted: string): boolean {
  return `${language}-`.startsWith(`${wanted.toLowerCase()}-`);
}

const cachedMask = derivedWith(8, ({ posts, languages }, { since, until, lang, platform }: Filter) => {
  const { start, end } = prefixRange(posts.keys, platform ? `${platform}:` : '');
  const sinceMs = since === undefined ? undefined : instantOf(since);
  const untilMs = until === undefined ? undefined : instantOf(until);
  const wanted =
    lang === undefined ? undefined : languages.map((language) => matchesLanguage(language, lang));
  const visible = new Uint8Array(posts.count);
  for (let post = start; post < end; post++) {
    if (posts.presence[post] === Presence.placeholder) continue;
    if (sinceMs !== undefined && !(posts.timeMs[post] >= sinceMs)) continue;
    if (untilMs !== undefined && !(posts.timeMs[post] < untilMs)) continue;
    // A repost without a language of its own has its original's.
    const spoken = posts.lang[post] < 0 && posts.repostOf[post] >= 0 ? posts.repostOf[post] : post;
    if (!wanted || wanted[posts.lang[spoken]]) visible[post] = 1;
  }
  return visible;
});
