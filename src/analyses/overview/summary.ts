import type { Corpus } from '../../corpus/corpus.ts';
import { prefixRange, type Strings, stringAt } from '../../corpus/strings.ts';
import { Presence } from '../../model/facts.ts';
import { platformOf } from '../../model/keys.ts';
import { parseOptions } from '../../model/options.ts';
import { type Counts, type SummaryOptions, type SummaryReport, summaryOptions } from './schemas.ts';

/** What is loaded: the totals, and a row for each platform. */
export function summary(corpus: Corpus, input: SummaryOptions = {}): SummaryReport {
  const options = parseOptions(summaryOptions, input);
  const platforms = new Set([...platformsIn(corpus.users.keys), ...platformsIn(corpus.posts.keys)]);
  const results = [...platforms]
    .map((platform) => describePlatform(corpus, platform))
    .sort((a, b) => b.posts - a.posts)
    .slice(0, options.limit);
  return { results, totals: countsOf(corpus), options, warnings: [] };
}

function countsOf({ posts, users, hashtags, urls, follows }: Corpus): Counts {
  const counts = { posts: 0, reposts: 0, context: 0 };
  for (let post = 0; post < posts.count; post++) {
    if (posts.presence[post] === Presence.context) counts.context++;
    if (posts.presence[post] !== Presence.full) continue;
    counts.posts++;
    if (posts.repostOf[post] >= 0) counts.reposts++;
  }
  return {
    ...counts,
    users: users.count,
    hashtags: hashtags.count,
    urls: urls.count,
    follows: follows.targets.length,
  };
}

function* platformsIn(keys: Strings): Generator<string> {
  for (let first = 0; first < keys.offsets.length - 1; ) {
    const platform = platformOf(stringAt(keys, first));
    yield platform;
    first = Math.max(first + 1, prefixRange(keys, `${platform}:`).end);
  }
}

function describePlatform({ posts, users }: Corpus, platform: string): SummaryReport['results'][number] {
  const ofUsers = prefixRange(users.keys, `${platform}:`);
  const { start, end } = prefixRange(posts.keys, `${platform}:`);
  let [count, first, last] = [0, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let post = start; post < end; post++) {
    if (posts.presence[post] !== Presence.full) continue;
    count++;
    if (posts.timeMs[post] < first) first = posts.timeMs[post];
    if (posts.timeMs[post] > last) last = posts.timeMs[post];
  }
  const [since, until] = [first, last].map((timeMs) =>
    Number.isFinite(timeMs) ? new Date(timeMs).toISOString() : null,
  );
  return { platform, posts: count, users: ofUsers.end - ofUsers.start, since, until };
}
