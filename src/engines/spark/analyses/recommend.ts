import { alsSettingsOf } from '../../../analyses/people/als/settings.ts';
import {
  type RecommendationRow,
  type RecommendOptions,
  recommendOptions,
} from '../../../analyses/people/schemas.ts';
import { checkSize, NO_RATINGS, NO_SIGNAL, recommendWarnings } from '../../../analyses/people/warnings.ts';
import type { Report } from '../../../analyses/report.ts';
import { compareKeys, idOf } from '../../../model/keys.ts';
import { parseOptions } from '../../../model/options.ts';
import { type Placed, parametersOf, type UserCells, userRowOf, type Work } from './analysis.ts';
import { keepModelScores } from './mllib-als.ts';
import { findUser } from './users.ts';

const OWN_MODEL =
  'MLlib fits its own model, so scores differ from the local engine’s, and it does not tell the cause of one.';

/** A row of sql/people/rating-shapes.sql. */
interface Platform {
  platform: string;
  users: number;
  ratings: number;
  rowLength: number;
  accounts: number;
  wanted: number;
  wantedRaters: number;
}

interface Row extends UserCells, Placed, Pick<RecommendationRow, 'score' | 'reason'> {
  subject: string;
  subjectHandle: string | null;
}

export function recommend(input: object): Work<Report<RecommendationRow, RecommendOptions>> {
  const parsed = parseOptions(recommendOptions, input);
  return async (job) => {
    const named = parsed.user === undefined ? undefined : await findUser(job, parsed.user);
    job.set({ ...parametersOf(parsed), subject: named?.key, noSignal: NO_SIGNAL });
    await job.keep('ratings');
    await job.keep('people');
    const platforms = await job.rows<Platform>('rating_shapes');
    const total = (count: Exclude<keyof Platform, 'platform'>) =>
      platforms.reduce((sum, row) => sum + row[count], 0);
    checkSize(total('wanted'), Math.min(parsed.limit, total('users')));
    const options = { ...parsed, ...alsSettingsOf(parsed, total('ratings')) };
    if (total('ratings') === 0) return { results: [], options, warnings: [NO_RATINGS] };

    // Nobody can mention an account on another platform, so each has a model of its own.
    const parts: Row[][] = [];
    for (const shape of platforms.filter(({ wanted, ratings }) => wanted > 0 && ratings > 0)) {
      job.set({ modelPlatform: shape.platform, accounts: shape.accounts });
      await keepModelScores(job, options, shape.rowLength);
      parts.push(await job.rows<Row>('suggestions'));
    }
    const rows = parts.flat().sort((a, b) => compareKeys(a.subject, b.subject) || a.place - b.place);
    const results = rows.map((row) => ({
      ...(!named && { forId: idOf(row.subject), forHandle: row.subjectHandle }),
      ...userRowOf(row),
      score: row.score,
      reason: row.reason,
      because: null,
    }));
    const modelled = rows.filter(({ place, reason }) => place === 1 && reason !== 'popular').length;
    const warnings = recommendWarnings(
      Boolean(named),
      total('wantedRaters'),
      total('wanted') - modelled,
      rows.length,
    );
    return { results, options, warnings: modelled > 0 ? [...warnings, OWN_MODEL] : warnings };
  };
}
