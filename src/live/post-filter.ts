// Keeps the part of a stream that is about some hashtags or in some languages.

import { type Fact, type PostFact, Presence } from '../model/facts.ts';
import { hashtagKey, typedHashtag } from '../model/hashtags.ts';
import { matchesLanguage } from '../model/query/match.ts';
import { postKeysOf, userKeysOf } from '../model/references.ts';
import type { SourceSettings } from '../sources/live/options.ts';
import type { KnownPost, Sink } from './sink.ts';

/**
 * The posts that match, with their reposts, the posts that they refer to, and their users. Likes and deletes
 * pass when they are of something held; follows, when both users are.
 */
export async function filterFacts(
  facts: Fact[],
  { hashtags, languages }: SourceSettings,
  sink: Sink,
): Promise<Fact[]> {
  if (!hashtags && !languages) return facts;
  const posts = facts.filter((fact) => fact.type === 'post');
  const known = await sink.known(
    [...new Set(facts.flatMap(postKeysOf))],
    [...new Set(facts.flatMap((fact) => (fact.type === 'post' ? [] : userKeysOf(fact))))],
  );

  const seen = new Map<string | undefined, KnownPost>(known.posts);
  for (const post of posts) {
    const earlier = seen.get(post.key);
    const merged = {
      hashtags: [...post.hashtags, ...(earlier?.hashtags ?? [])],
      lang: post.lang ?? earlier?.lang,
    };
    for (const key of namesOf(post)) seen.set(key, merged);
  }
  const wanted = hashtags && new Set(hashtags.map(typedHashtag));
  const matches = ({ key, repostOf }: PostFact) => {
    const lang = seen.get(key)?.lang ?? seen.get(repostOf)?.lang ?? '';
    const tags = seen.get(repostOf ?? key)?.hashtags ?? [];
    return (
      (!wanted || tags.some((tag) => wanted.has(hashtagKey(tag)))) &&
      (!languages || languages.some((language) => matchesLanguage(lang, language)))
    );
  };

  const matching = new Set(posts.filter((post) => post.presence === Presence.full && matches(post)));
  const heldPosts = new Set([...known.posts.keys(), ...[...matching].flatMap(postKeysOf)]);
  // A post that only a matching one refers to is kept as its context, so that it counts for nothing.
  const keptPosts = posts
    .filter((post) => namesOf(post).some((key) => heldPosts.has(key)))
    .map((post) => (matching.has(post) ? post : { ...post, presence: Presence.context }));
  const heldUsers = new Set([...known.users, ...keptPosts.flatMap(userKeysOf)]);
  const others = facts.filter((fact) => {
    if (fact.type === 'post') return false;
    const isOfPosts = fact.type === 'like' || fact.type === 'answer';
    return isOfPosts
      ? postKeysOf(fact).every((key) => heldPosts.has(key))
      : userKeysOf(fact).every((key) => heldUsers.has(key));
  });
  return [...keptPosts, ...others.map(onlyIfHeld)];
}

/** The whole network's deletes and account states pass by, and a stranger's must leave no mark. */
function onlyIfHeld(fact: Fact): Fact {
  return fact.type === 'delete' || fact.type === 'account' ? { ...fact, ifHeld: true } : fact;
}

function namesOf({ key, formerKeys = [] }: PostFact): string[] {
  return [key, ...formerKeys];
}
