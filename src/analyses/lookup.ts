// Finds the hashtag, user or post that a person names, and suggests near ones when there is none.

import { distance } from 'fastest-levenshtein';
import { degreeOf } from '../corpus/adjacency.ts';
import { indexesWhere } from '../corpus/arrays.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { derived } from '../corpus/derived.ts';
import { postsByAuthor, postsByHashtag } from '../corpus/indexes.ts';
import { findString, lowerBound, type Strings, stringAt } from '../corpus/strings.ts';
import { quote, SwaygraphError } from '../model/errors.ts';
import { typedHashtag } from '../model/hashtags.ts';
import { platformOf } from '../model/keys.ts';
import { otherPostIds } from './post-ids.ts';
import { topOf } from './ranking.ts';

export const SUGGESTIONS = 5;

const hashtagNames = derived(({ hashtags }) =>
  Array.from({ length: hashtags.count }, (_, tag) => stringAt(hashtags.keys, tag)),
);
export const handleNames = derived(({ users }) =>
  Array.from({ length: users.count }, (_, user) => stringAt(users.handles, user).toLowerCase()),
);

/** A handle as someone typed it: `ada`, `@ada` or `x:@ada`. */
export function typedHandle(typed: string): { platform?: string; handle: string } {
  const [, platform, handle] = /^(?:([a-z]+):(?=@))?@?(.*)$/s.exec(typed.toLowerCase()) as string[];
  return { platform, handle };
}

/** How far a name may be from what was typed, to be suggested for it. */
export function allowedEdits(typed: string): number {
  return typed.length < 3 ? 0 : typed.length < 5 ? 1 : 2;
}

export function findHashtag(corpus: Corpus, typed: string): number {
  const tag = findString(corpus.hashtags.keys, typedHashtag(typed));
  if (tag >= 0) return tag;
  const near = hashtagsLike(corpus, typed, SUGGESTIONS).map((index) => `#${hashtagNames(corpus)[index]}`);
  throw notFound('hashtag', typed, near, corpus.hashtags.count);
}

/** The hashtag itself, those that begin with it, then near spellings; the most used first within each. */
export function hashtagsLike(corpus: Corpus, typed: string, limit: number): number[] {
  const uses = postsByHashtag(corpus);
  return namesLike(hashtagNames(corpus), typedHashtag(typed), limit, (tag) => degreeOf(uses, tag));
}

export function usersLike(corpus: Corpus, typed: string, limit: number): number[] {
  const posts = postsByAuthor(corpus);
  const handle = typed.replace(/^@/, '').toLowerCase();
  return namesLike(handleNames(corpus), handle, limit, (user) => degreeOf(posts, user));
}

/** Takes an id, `platform:id` or `@handle`. A bare handle works where no id is spelt the same. */
export function findUser(corpus: Corpus, typed: string): number {
  const { keys } = corpus.users;
  let found = typed.startsWith('@') ? [] : withId(keys, typed);
  if (found.length === 0) {
    const { platform, handle } = typedHandle(typed);
    const [current, former] = usersWithHandle(corpus, handle, platform);
    found = current.length > 0 ? current : former;
  }
  if (found.length > 0) return only(found, keys, typed);
  const near = usersLike(corpus, typed, SUGGESTIONS).map(
    (user) => `@${stringAt(corpus.users.handles, user)}`,
  );
  throw notFound('user', typed, near, corpus.users.count);
}

/** Those who have a handle, given in lower case, and those who once had it. */
export function usersWithHandle(
  corpus: Corpus,
  handle: string,
  platform?: string,
): [current: number[], former: number[]] {
  const { keys, formerHandles } = corpus.users;
  const among = (has: (user: number) => boolean) =>
    Array.from(indexesWhere(handle ? corpus.users.count : 0, has)).filter(
      (user) => !platform || platformOf(stringAt(keys, user)) === platform,
    );
  const hadIt = (user: number) =>
    formerHandles.offsets[user] < formerHandles.offsets[user + 1] &&
    stringAt(formerHandles, user).toLowerCase().split('\n').includes(handle);
  const names = handleNames(corpus);
  return [among((user) => names[user] === handle), among(hadIt)];
}

/** Takes an id, `platform:id`, or the address of a post on X, Mastodon or Reddit. */
export function findPost({ posts, formerKeys }: Corpus, typed: string): number {
  const postsWith = (id: string) => [
    ...withId(posts.keys, id),
    ...withId(formerKeys.keys, id).map((former) => formerKeys.post[former]),
  ];
  let found = postsWith(typed);
  if (found.length === 0) found = otherPostIds(typed).flatMap(postsWith);
  if (found.length === 0) throw notFound('post', typed, [], posts.count);
  return only(found, posts.keys, typed);
}

function withId(keys: Strings, typed: string): number[] {
  const exact = findString(keys, typed);
  if (exact >= 0) return [exact];
  const found: number[] = [];
  for (let first = 0; first < keys.offsets.length - 1; ) {
    const platform = platformOf(stringAt(keys, first));
    found.push(findString(keys, `${platform}:${typed}`));
    first = Math.max(first + 1, lowerBound(keys, `${platform};`));
  }
  return found.filter((index) => index >= 0);
}

function only(found: number[], keys: Strings, typed: string): number {
  if (found.length === 1) return found[0];
  const choices = found.map((index) => stringAt(keys, index));
  throw ambiguous(typed, choices);
}

export function ambiguous(typed: string, keys: string[]): SwaygraphError {
  const choices = keys.slice(0, SUGGESTIONS).join(', ');
  return new SwaygraphError('usage', `${quote(typed)} is ambiguous. Name one of ${choices}.`);
}

export function namesLike(
  names: string[],
  typed: string,
  limit: number,
  usesOf: (index: number) => number,
): number[] {
  const maxEdits = allowedEdits(typed);
  const closeness = new Map<number, number>();
  names.forEach((name, index) => {
    if (name === '') return;
    if (name.startsWith(typed)) closeness.set(index, name === typed ? 1 : 0);
    else if (Math.abs(name.length - typed.length) <= maxEdits) {
      const edits = distance(name, typed);
      if (edits <= maxEdits) closeness.set(index, -edits);
    }
  });
  const scoreOf = (index: number) => (closeness.get(index) as number) * 2 ** 32 + usesOf(index);
  return topOf(closeness.keys(), limit, scoreOf).map(({ index }) => index);
}

export function notFound(kind: string, typed: string, near: string[], known: number): SwaygraphError {
  const hint = near.length > 0 ? ` Did you mean ${near.join(', ')}?` : '';
  const empty = known === 0 ? ` The data holds no ${kind}s: import some, or use --from.` : '';
  return new SwaygraphError('not-found', `No ${kind} ${quote(typed)}.${hint}${empty}`);
}
