// A ranking without the accounts that acted together, and how far each row moved.

import type { Corpus } from '../../corpus/corpus.ts';
import { derived } from '../../corpus/derived.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { MAX_LIMIT } from '../../model/options.ts';
import type { Report } from '../report.ts';
import { pageKey } from '../topics/pages.ts';
import type { Discounted } from './discount-schemas.ts';
import { groupsOf } from './groups.ts';
import { withoutAccounts } from './without-accounts.ts';

/** A row of `influencers`, `urls` or `trends`. */
type Row = Partial<Record<'id' | 'platform' | 'url' | 'hashtag' | 'term', string>> & {
  handle?: string | null;
};
type Ranking = Report<Row> & { period?: { until: string | null } };
type Settings = { discount?: string; limit: number; window?: string; group?: string; stability?: boolean };

/** Groups are found in all the data, whatever the ranking's filter: the more that is seen, the more can be told. */
const remainderOf = derived((corpus) => {
  const { members, groupOf, warnings } = groupsOf(corpus, { preset: 'default' });
  const { removed, corpus: rest } = withoutAccounts(corpus, (account) => groupOf[account] >= 0);
  const none = members.length === 0;
  return {
    rest: none ? corpus : rest,
    counts: { groups: members.length, accounts: members.flat().length, ...removed },
    warnings: none
      ? [...warnings, 'No group of accounts acted together, so nothing is discounted.']
      : warnings,
  };
});

/** `rank` is the analysis itself, which is called without `discount`. */
export function discounted<Options extends Settings, Result extends Ranking>(
  corpus: Corpus,
  { discount, ...given }: Options,
  rank: (corpus: Corpus, options: Options) => Result,
): Result {
  const { rest, counts, warnings } = remainderOf(corpus);
  const before = rank(corpus, bareOf(given as Options));
  // A window ends at the newest post, which may be one of theirs. Both rankings must cover the same time.
  const until = given.window && before.period?.until;
  const options = { ...given, ...(until && { until }) } as Options;
  const rankRest = (settings: Options): Result => {
    try {
      return rank(rest, settings);
    } catch (error) {
      if (!(error instanceof SwaygraphError) || error.kind !== 'not-found') throw error;
      return {
        ...before,
        results: [],
        warnings: ['Every post of this topic came from accounts that acted together.'],
      };
    }
  };
  const after = rankRest(options);
  const oldRanks = ranksOf(after.results, before, options, (settings) => rank(corpus, settings));
  const newRanks = ranksOf(before.results, after, options, rankRest);
  const dropped: Discounted['dropped'] = before.results
    .map((row, place) => {
      const newRank = newRanks.get(keyOf(row, options)) ?? null;
      const moved = newRank === null ? null : place + 1 - newRank;
      return {
        name: nameOf(row),
        ...(row.id && { id: row.id }),
        previousRank: place + 1,
        rank: newRank,
        moved,
      };
    })
    .filter((row) => row.rank === null || row.rank > after.results.length);
  return {
    ...after,
    results: after.results.map((row, place) => {
      const previousRank = oldRanks.get(keyOf(row, options)) ?? null;
      return { ...row, previousRank, moved: previousRank === null ? null : previousRank - (place + 1) };
    }),
    discounted: { ...counts, dropped },
    options: { ...before.options, ...given, discount },
    warnings: [...after.warnings, ...warnings],
  };
}

/** The ranks in a ranking that begins as `top`, read as far down as it takes to find the `wanted` rows. */
function ranksOf<Options extends Settings>(
  wanted: Row[],
  top: Ranking,
  options: Options,
  rank: (options: Options) => Ranking,
): Map<string, number> {
  const bare = bareOf(options);
  for (let { limit } = options, rows = top.results; ; rows = rank({ ...bare, limit }).results) {
    const ranks = new Map(rows.map((row, place) => [keyOf(row, options), place + 1]));
    if (rows.length < limit || limit === MAX_LIMIT || wanted.every((row) => ranks.has(keyOf(row, options))))
      return ranks;
    limit = Math.min(MAX_LIMIT, limit * 30);
  }
}

/** For a ranking of which only the order is read. */
function bareOf<Options extends Settings>(options: Options): Options {
  return {
    ...options,
    evidence: 0,
    ...('sample' in options && { sample: 0 }),
    ...(options.stability && { stability: false }),
  };
}

/** A page goes by its most used address, which may be another once their posts are gone. */
function keyOf({ platform, id, url, hashtag, term }: Row, { group }: Settings): string {
  if (url !== undefined) return group === 'page' ? pageKey(url) : url;
  return hashtag ?? term ?? `${platform}:${id}`;
}

function nameOf({ id, handle, url, hashtag, term }: Row): string {
  if (id !== undefined) return handle ? `@${handle}` : id;
  return url ?? term ?? `#${hashtag}`;
}
