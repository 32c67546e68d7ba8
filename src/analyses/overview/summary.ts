import { type Adjacency, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { prefixRange, type Strings, stringAt } from '../../corpus/strings.ts';
import { Presence } from '../../model/facts.ts';
import { platformOf } from '../../model/keys.ts';
import { parseOptions } from '../../model/options.ts';
import { isFiltered } from '../filter.ts';
import { whyNoPosts } from '../query/no-match.ts';
import { type Counts, type SummaryOptions, type SummaryReport, summaryOptions } from './schemas.ts';
import { type Scope, scopeOf } from './scope.ts';

/** What is loaded: the totals, and a row for each platform. */
export function summary(corpus: Corpus, input: SummaryOptions = {}): SummaryReport {
  const options = parseOptions(summaryOptions, input);
  const scope = isFiltered(options) ? scopeOf(corpus, options) : undefined;
  const platforms = new Set([...platformsIn(corpus.users.keys), ...platformsIn(corpus.posts.keys)]);
  const results = [...platforms]
    .map((platform) => describePlatform(corpus, platform, scope))
    .filter(({ posts, users }) => posts + users > 0 || !scope)
    .sort((a, b) => b.posts - a.posts)
    .slice(0, options.limit);
  return {
    results,
    totals: countsOf(corpus, scope),
    languages: languagesOf(corpus, scope),
    options,
    warnings: results.length > 0 ? [] : [whyNoPosts(corpus, options)],
  };
}

function countsOf({ posts, users, hashtags, urls, follows }: Corpus, scope?: Scope): Counts {
  const counts = { posts: 0, reposts: 0, context: 0 };
  for (let post = 0; post < posts.count; post++) {
    if (scope?.posts[post] === 0) continue;
    if (posts.presence[post] === Presence.context) counts.context++;
    if (posts.presence[post] !== Presence.full) continue;
    counts.posts++;
    if (posts.repostOf[post] >= 0) counts.reposts++;
  }
  return {
    ...counts,
    users: countIn(scope?.users) ?? users.count,
    hashtags: countIn(scope?.hashtags) ?? hashtags.count,
    urls: countIn(scope?.urls) ?? urls.count,
    follows: scope ? followsAmong(follows, scope.users) : follows.targets.length,
  };
}

function languagesOf({ posts, languages }: Corpus, scope?: Scope): string[] {
  const counts = new Int32Array(languages.length);
  for (let post = 0; post < posts.count; post++)
    if (posts.lang[post] >= 0 && scope?.posts[post] !== 0) counts[posts.lang[post]]++;
  return languages
    .map((language, at) => ({ language, count: counts[at] }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count || (a.language < b.language ? -1 : 1))
    .map(({ language }) => language);
}

function countIn(mask?: Uint8Array): number | undefined {
  return mask?.reduce((sum, cell) => sum + cell, 0);
}

function followsAmong(follows: Adjacency, users: Uint8Array): number {
  const followed = (user: number) => rowOf(follows, user).reduce((sum, other) => sum + users[other], 0);
  return users.reduce((sum, isIn, user) => sum + (isIn && followed(user)), 0);
}

function* platformsIn(keys: Strings): Generator<string> {
  for (let first = 0; first < keys.offsets.length - 1; ) {
    const platform = platformOf(stringAt(keys, first));
    yield platform;
    first = Math.max(first + 1, prefixRange(keys, `${platform}:`).end);
  }
}

function describePlatform(
  { posts, users }: Corpus,
  platform: string,
  scope?: Scope,
): SummaryReport['results'][number] {
  const ofUsers = prefixRange(users.keys, `${platform}:`);
  const { start, end } = prefixRange(posts.keys, `${platform}:`);
  let [count, first, last] = [0, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let post = start; post < end; post++) {
    if (posts.presence[post] !== Presence.full || scope?.posts[post] === 0) continue;
    count++;
    if (posts.timeMs[post] < first) first = posts.timeMs[post];
    if (posts.timeMs[post] > last) last = posts.timeMs[post];
  }
  const [since, until] = [first, last].map((timeMs) =>
    Number.isFinite(timeMs) ? new Date(timeMs).toISOString() : null,
  );
  const userCount = countIn(scope?.users.subarray(ofUsers.start, ofUsers.end)) ?? ofUsers.end - ofUsers.start;
  return { platform, posts: count, users: userCount, since, until };
}
