import type { z } from 'zod';
import { degreeOf, rowOf, type WeightedAdjacency } from '../../corpus/adjacency.ts';
import { indexesWhere } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { prefixRange } from '../../corpus/strings.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { type Filter, filterOf } from '../filter.ts';
import { findUser } from '../lookup.ts';
import { parseOptions } from '../options.ts';
import type { Report, RunContext, UserRow } from '../report.ts';
import { describeUser } from '../rows.ts';
import { type Suggestion, suggest, type Wanted } from './als/suggest.ts';
import { trainAls } from './als/train.ts';
import { holds, platformsOf } from './candidates.ts';
import { popularity } from './popularity.ts';
import { ratingsOf } from './ratings.ts';
import {
  type AlsSettings,
  alsSettingsOf,
  type RecommendationRow,
  type RecommendOptions,
  recommendOptions,
} from './schemas.ts';
import { trainedOnce } from './trained-once.ts';

const MAX_SUGGESTIONS = 5_000_000;

type RecommendReport = Report<RecommendationRow, RecommendOptions>;

/** What an engine supplies: the suggestions for the user at each position of `wanted.users`. */
export type Suggester = (
  wanted: Wanted,
  options: RecommendOptions,
  ratings: WeightedAdjacency,
) => Promise<(position: number) => Suggestion[]>;

const modelOf = trainedOnce((corpus, settings: AlsSettings & Filter, context) =>
  trainAls(ratingsOf(corpus, settings), settings, context),
);

/** Whom a user might mention next, or each user when none is named. */
export function recommend(
  corpus: Corpus,
  input: z.input<typeof recommendOptions> = {},
  context: RunContext = {},
): Promise<RecommendReport> {
  return recommendWith(corpus, input, async (wanted, options) => {
    const model = await modelOf(corpus, { ...alsSettingsOf(options), ...filterOf(options) }, context);
    return suggest(model, wanted, context);
  });
}

/** Everything about `recommend` that does not depend on where the model is trained. */
export async function recommendWith(
  corpus: Corpus,
  input: z.input<typeof recommendOptions>,
  suggester: Suggester,
): Promise<RecommendReport> {
  const parsed = parseOptions(recommendOptions, input);
  const options = { ...parsed, ...alsSettingsOf(parsed) };
  const { user: named, limit, includeKnown } = options;
  const everyone = named === undefined ? usersOn(corpus, options.platform) : [findUser(corpus, named)];
  checkSize(everyone.length, Math.min(limit, corpus.users.count));
  const ratings = ratingsOf(corpus, options);
  if (ratings.targets.length === 0) {
    return { results: [], options, warnings: ['No post mentions or reposts another user.'] };
  }

  const candidates = { platforms: platformsOf(corpus), known: includeKnown ? undefined : ratings };
  const users = Int32Array.from(everyone).filter((user) => degreeOf(ratings, user) > 0);
  const suggested =
    users.length > 0 ? await suggester({ users, limit, candidates }, options, ratings) : () => [];
  const popular = users.length < everyone.length ? popularity(ratings, candidates, limit) : () => [];
  const describe = userDescriber(corpus);
  const results: RecommendationRow[] = [];
  let position = 0;
  for (const user of everyone) {
    const known = rowOf(ratings, user);
    const { id: forId, handle: forHandle } = describe(user);
    const suggestions: Suggestion[] = known.length > 0 ? suggested(position++) : popular(user);
    for (const { index, score, because = -1 } of suggestions) {
      const { id, platform, handle } = describe(index);
      const reason = known.length === 0 ? 'popular' : holds(known, index) ? 'known' : 'related';
      const cause = reason === 'related' && because >= 0 ? describe(because) : null;
      results.push(
        named === undefined
          ? { forId, forHandle, id, platform, handle, score, reason, because: cause }
          : { id, platform, handle, score, reason, because: cause },
      );
    }
  }
  return { results, options, warnings: warningsFor(everyone.length - users.length, named) };
}

function usersOn({ users }: Corpus, platform: string | undefined): Int32Array {
  const { start, end } = prefixRange(users.keys, platform ? `${platform}:` : '');
  return indexesWhere(end, (user) => user >= start);
}

function checkSize(users: number, limit: number): void {
  if (users * limit <= MAX_SUGGESTIONS) return;
  const asked = `${limit} suggestions for each of ${users} users are more than ${MAX_SUGGESTIONS} rows.`;
  throw new SwaygraphError('usage', `${asked} Lower limit, or name a user.`);
}

/** The same few accounts fill most rows. */
function userDescriber(corpus: Corpus): (user: number) => UserRow {
  const described = new Map<number, UserRow>();
  return (user) => {
    const row = described.get(user) ?? describeUser(corpus, user);
    described.set(user, row);
    return row;
  };
}

function warningsFor(withoutRatings: number, named: string | undefined): string[] {
  if (withoutRatings === 0) return [];
  return named === undefined
    ? [`Users who have mentioned nobody (${withoutRatings}) get the most mentioned accounts.`]
    : ['This user has mentioned nobody, so these are the most mentioned accounts.'];
}
