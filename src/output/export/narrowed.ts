import { type Filter, isFiltered } from '../../analyses/filter.ts';
import { scopeOf } from '../../analyses/overview/scope.ts';
import { whyNoPosts } from '../../analyses/query/no-match.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import { corpusFacts } from '../../corpus/to-facts.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { type Fact, type FactBatches, Presence } from '../../model/facts.ts';

/**
 * The posts that pass the filter, with their likes, their authors, those they mention, and the follows among
 * these. The original of a repost comes as context. Throws when nothing passes, so that no file is replaced.
 */
export function narrowedFacts(
  corpus: Corpus,
  filter: Filter,
  facts: FactBatches = corpusFacts(corpus),
): FactBatches {
  if (!isFiltered(filter)) return facts;
  const narrow = narrowing(corpus, filter);
  return (async function* () {
    for await (const batch of facts) yield batch.flatMap((fact) => narrow(fact) ?? []);
  })();
}

function narrowing(corpus: Corpus, filter: Filter): (fact: Fact) => Fact | undefined {
  const { keys, repostOf, author } = corpus.posts;
  const scope = scopeOf(corpus, filter);
  const [posts, context, users] = [0, 1, 2].map(() => new Set<string>());
  scope.posts.forEach((isIn, post) => {
    if (!isIn) return;
    posts.add(stringAt(keys, post));
    const original = repostOf[post];
    if (original < 0 || scope.posts[original]) return;
    context.add(stringAt(keys, original));
    if (author[original] >= 0) scope.users[author[original]] = 1;
  });
  if (posts.size === 0) throw new SwaygraphError('not-found', whyNoPosts(corpus, filter));
  scope.users.forEach((isIn, user) => {
    if (isIn) users.add(stringAt(corpus.users.keys, user));
  });

  const keeps = (fact: Fact): boolean => {
    if (fact.type === 'user') return users.has(fact.key);
    if (fact.type === 'post') return posts.has(fact.key);
    if (fact.type === 'follow') return users.has(fact.follower) && users.has(fact.followee);
    if (fact.type === 'like' || fact.type === 'label') return posts.has(fact.post);
    if (fact.type === 'answer') return posts.has(fact.from) && posts.has(fact.to);
    // What keeps deleted things out must travel with any part of the data.
    return true;
  };
  return (fact) => {
    if (fact.type !== 'post' || !context.has(fact.key)) return keeps(fact) ? fact : undefined;
    return fact.presence === Presence.full ? { ...fact, presence: Presence.context } : fact;
  };
}
