import type { Fact, PostFact, Presence, UserFact } from '../model/facts.ts';
import { STANCES } from '../model/records.ts';
import { type Adjacency, groupBy, rowOf } from './adjacency.ts';
import type { Corpus } from './corpus.ts';
import { derived } from './derived.ts';
import { type Strings, stringAt } from './strings.ts';

const BATCH_FACTS = 5000;

const formerKeysByPost = derived(({ formerKeys, posts }) => groupBy(formerKeys.post, posts.count));

/** Facts that build this corpus again. Each hashtag takes its most used spelling. */
export function corpusFacts(corpus: Corpus): Generator<Fact[]> {
  return inBatches(eachFact(corpus));
}

export function* inBatches(facts: Iterable<Fact>): Generator<Fact[]> {
  let batch: Fact[] = [];
  for (const fact of facts) {
    if (batch.push(fact) < BATCH_FACTS) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

function* eachFact(corpus: Corpus): Generator<Fact> {
  const { users, posts, follows, likedBy, answers } = corpus;
  for (let user = 0; user < users.count; user++) {
    const fact = userFact(corpus, user);
    yield fact;
    for (const followee of keysOf(follows, user, users.keys))
      yield { type: 'follow', follower: fact.key, followee };
  }
  for (let post = 0; post < posts.count; post++) {
    const fact = postFact(corpus, post);
    yield fact;
    for (const user of keysOf(likedBy, post, users.keys)) yield { type: 'like', user, post: fact.key };
  }
  for (const [answer, from] of answers.from.entries()) {
    const to = stringAt(posts.keys, answers.to[answer]);
    yield { type: 'answer', from: stringAt(posts.keys, from), to, stance: STANCES[answers.stance[answer]] };
  }
}

function userFact({ users }: Corpus, user: number): UserFact {
  const handle = textAt(users.handles, user);
  const former = textAt(users.formerHandles, user)
    ?.split('\n')
    .map((name) => ({ handle: name, isFormer: true }));
  return {
    type: 'user',
    key: stringAt(users.keys, user),
    handle,
    handles: handle && former ? [{ handle }, ...former] : undefined,
    name: textAt(users.names, user),
    followers: known(users.followers[user]),
    following: known(users.following[user]),
    posts: known(users.posts[user]),
  };
}

export function postFact(corpus: Corpus, post: number): PostFact {
  const { posts, users, hashtags, urls, languages, forums, formerKeys } = corpus;
  const former = formerKeys.post.length > 0 ? keysOf(formerKeysByPost(corpus), post, formerKeys.keys) : [];
  return {
    type: 'post',
    key: stringAt(posts.keys, post),
    presence: posts.presence[post] as Presence,
    author: textAt(users.keys, posts.author[post]),
    timeMs: known(posts.timeMs[post]),
    text: textAt(posts.texts, post),
    lang: languages[posts.lang[post]],
    likes: known(posts.likes[post]),
    reposts: known(posts.reposts[post]),
    hashtags: keysOf(posts.hashtags, post, hashtags.labels),
    urls: keysOf(posts.urls, post, urls.keys),
    mentions: keysOf(posts.mentions, post, users.keys),
    replyTo: textAt(posts.keys, posts.replyTo[post]),
    repostOf: textAt(posts.keys, posts.repostOf[post]),
    quoteOf: textAt(posts.keys, posts.quoteOf[post]),
    thread: textAt(posts.keys, posts.thread[post]),
    via: textAt(posts.keys, posts.via[post]),
    forum: forums[posts.forum[post]],
    formerKeys: former.length > 0 ? former : undefined,
    labels: textAt(posts.labels, post),
    stance: STANCES[posts.stance[post]],
    weight: known(posts.weight[post]),
    properties: textAt(posts.properties, post),
  };
}

export function keysOf(edges: Adjacency, row: number, keys: Strings): string[] {
  return Array.from(rowOf(edges, row), (index) => stringAt(keys, index));
}

function textAt(strings: Strings, index: number): string | undefined {
  return index < 0 ? undefined : stringAt(strings, index) || undefined;
}

function known(value: number): number | undefined {
  return Number.isNaN(value) ? undefined : value;
}
