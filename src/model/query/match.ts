// A query against one post, with no index. The index and the other engines are held to this.
import type { Query, Term } from './tree.ts';
import { searchableText, wordsOf } from './words.ts';

/**
 * A repost is given as its original, but with its own `author` and with `isRepost`.
 * A user is a list of the names that they go by: handle and id, in any case, with or without `@`.
 */
export interface MatchablePost {
  text?: string;
  /** Keys, as `hashtagKey` makes them. */
  hashtags?: string[];
  urls?: string[];
  author?: string[];
  /** The author of the post that it answers. */
  answered?: string[];
  /** The names of all who are mentioned. */
  mentioned?: string[];
  forum?: string;
  lang?: string;
  isReply?: boolean;
  isQuote?: boolean;
  isRepost?: boolean;
}

export function matchesPost(query: Query, post: MatchablePost): boolean {
  if (query.kind === 'not') return !matchesPost(query.part, post);
  if (!('parts' in query)) return matchesTerm(query, post);
  return query.parts[query.kind === 'and' ? 'every' : 'some']((part) => matchesPost(part, post));
}

function matchesTerm(term: Term, post: MatchablePost): boolean {
  switch (term.kind) {
    case 'words':
      return ` ${wordsOf(post.text ?? '').join(' ')} `.includes(
        ` ${term.words.join(' ')}${term.prefix ? '' : ' '}`,
      );
    case 'text':
      return searchableText(post.text ?? '').includes(term.value);
    case 'hashtag':
      return post.hashtags?.includes(term.value) ?? false;
    case 'mention':
      return isNamed(post.mentioned, term.value);
    case 'from':
      return isNamed(post.author, term.value);
    case 'to':
      return isNamed(post.answered, term.value);
    case 'domain':
      return post.urls?.some((url) => isWithinDomain(hostOf(url), term.value)) ?? false;
    case 'forum':
      return post.forum?.toLowerCase() === term.value;
    case 'lang':
      return matchesLanguage(post.lang?.toLowerCase() ?? '', term.value);
    case 'is':
      return { reply: post.isReply, quote: post.isQuote, repost: post.isRepost }[term.value] ?? false;
    case 'has':
      return (post.urls?.length ?? 0) > 0;
  }
}

function isNamed(names: string[] | undefined, wanted: string): boolean {
  return names?.some((name) => name.toLowerCase().replace(/^@/, '') === wanted) ?? false;
}

/** `en` also takes `en-gb`. */
export function matchesLanguage(language: string, wanted: string): boolean {
  return `${language}-`.startsWith(`${wanted.toLowerCase()}-`);
}

/** Of an address as `urlKey` gives it. */
export function hostOf(url: string): string {
  return /^\w+:\/\/(?:[^/@]*@)?(\[[^\]]*\]|[^/:?#]*)/.exec(url)?.[1].replace(/\.$/, '') ?? '';
}

export function isWithinDomain(host: string, domain: string): boolean {
  return host === domain || host.endsWith(`.${domain}`);
}
