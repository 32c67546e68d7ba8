import type { z } from 'zod';
import { degreeOf } from '../../corpus/adjacency.ts';
import { indexesWhere } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { prefixRange } from '../../corpus/strings.ts';
import { parseOptions } from '../../model/options.ts';
import { type Filter, filterOf } from '../filter.ts';
import { findUser } from '../lookup.ts';
import type { Report, RunContext } from '../report.ts';
import { alsSettingsOf } from './als/settings.ts';
import { type Suggestion, suggest } from './als/suggest.ts';
import { trainAls } from './als/train.ts';
import { platformsOf } from './candidates.ts';
import { popularity } from './popularity.ts';
import { ratingsOf } from './ratings.ts';
import { RecommendationRows } from './recommendation-rows.ts';
import {
  type AlsSettings,
  type RecommendationRow,
  type RecommendOptions,
  recommendOptions,
} from './schemas.ts';
import { trainedOnce } from './trained-once.ts';
import { checkSize, NO_RATINGS, NO_SIGNAL, recommendWarnings } from './warnings.ts';

const modelOf = trainedOnce((corpus, settings: AlsSettings & Filter, context) =>
  trainAls(ratingsOf(corpus, settings), settings, context),
);

/** Whom a user might mention next, or each user when none is named. */
export async function recommend(
  corpus: Corpus,
  input: z.input<typeof recommendOptions> = {},
  context: RunContext = {},
): Promise<Report<RecommendationRow, RecommendOptions>> {
  const parsed = parseOptions(recommendOptions, input);
  const { user: named, limit, includeKnown, platform } = parsed;
  const everyone = named === undefined ? usersOn(corpus, platform) : Int32Array.of(findUser(corpus, named));
  checkSize(everyone.length, Math.min(limit, corpus.users.count));
  const ratings = ratingsOf(corpus, parsed);
  const settings = alsSettingsOf(parsed, ratings.targets.length);
  const options = { ...parsed, ...settings };
  if (ratings.targets.length === 0) return { results: [], options, warnings: [NO_RATINGS] };

  const candidates = { platforms: platformsOf(corpus), known: includeKnown ? undefined : ratings };
  const users = everyone.filter((user) => degreeOf(ratings, user) > 0);
  const model =
    users.length > 0 ? await modelOf(corpus, { ...settings, ...filterOf(parsed) }, context) : undefined;
  const suggested = model && (await suggest(model, { users, limit, candidates }, context));
  const rows = new RecommendationRows(corpus, ratings, named === undefined);
  let popular: ((user: number) => Suggestion[]) | undefined;
  let position = 0;
  let fallbacks = 0;
  for (const user of everyone) {
    const own = users[position] === user ? suggested?.(position++) : undefined;
    if (own && !(Math.abs(own[0]?.score) < NO_SIGNAL)) rows.add(user, own, false);
    else {
      popular ??= popularity(ratings, candidates, limit);
      rows.add(user, popular(user), true);
      fallbacks++;
    }
  }
  const warnings = recommendWarnings(named !== undefined, users.length, fallbacks, rows.rows.length);
  return { results: rows.rows, options, warnings };
}

function usersOn({ users }: Corpus, platform: string | undefined): Int32Array {
  const { start, end } = prefixRange(users.keys, platform ? `${platform}:` : '');
  return indexesWhere(end, (user) => user >= start);
}
