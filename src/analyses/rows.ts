import type { Corpus } from '../corpus/corpus.ts';
import { engagementOf } from '../corpus/indexes.ts';
import { stringAt } from '../corpus/strings.ts';
import { idOf, platformOf } from '../model/keys.ts';
import type { PostRow, UserRow } from './report.ts';

export function describeUser({ users }: Corpus, user: number): UserRow {
  const key = stringAt(users.keys, user);
  return { id: idOf(key), platform: platformOf(key), handle: stringAt(users.handles, user) || null };
}

export function describePost(corpus: Corpus, post: number): PostRow {
  const { keys, author, timeMs, texts } = corpus.posts;
  const { likes, reposts } = engagementOf(corpus);
  const key = stringAt(keys, post);
  return {
    id: idOf(key),
    platform: platformOf(key),
    author: author[post] < 0 ? null : describeUser(corpus, author[post]),
    createdAt: Number.isNaN(timeMs[post]) ? null : new Date(timeMs[post]).toISOString(),
    text: stringAt(texts, post) || null,
    likes: likes[post],
    reposts: reposts[post],
  };
}

/** The most used spelling is the `label`; `hashtag` is the key. */
export function describeHashtag({ hashtags }: Corpus, tag: number): { hashtag: string; label: string } {
  return { hashtag: stringAt(hashtags.keys, tag), label: stringAt(hashtags.labels, tag) };
}

/** A ratio with a zero denominator is 0. */
export function ratio(numerator: number, denominator: number): number {
  return denominator === 0 ? 0 : numerator / denominator;
}
