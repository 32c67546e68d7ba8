import {
  SHARED_EXAMPLES,
  type SimilarUserRow,
  type SimilarUsersOptions,
  similarUsersOptions,
} from '../../../analyses/people/schemas.ts';
import { whyNobody } from '../../../analyses/people/warnings.ts';
import type { Report } from '../../../analyses/report.ts';
import { idOf } from '../../../model/keys.ts';
import { parseOptions } from '../../../model/options.ts';
import { inOrder, type Placed, parametersOf, type UserCells, userRowOf, type Work } from './analysis.ts';
import { findUser } from './users.ts';

type Row = UserCells & Placed & Pick<SimilarUserRow, 'score' | 'sharedCount' | 'shared'>;

export function similarUsers(input: object): Work<Report<SimilarUserRow, SimilarUsersOptions>> {
  const options = parseOptions(similarUsersOptions, input);
  return async (job) => {
    const { key } = await findUser(job, options.user);
    job.set({ ...parametersOf(options), subject: key, examples: SHARED_EXAMPLES });
    await job.keep('user_terms');
    const results = inOrder(await job.rows<Row>('similar_users')).map((row) => ({
      ...userRowOf(row),
      score: row.score,
      sharedCount: row.sharedCount,
      shared: options.documents === 'posts' ? row.shared.map(idOf) : row.shared,
    }));
    if (results.length > 0) return { results, options, warnings: [] };
    const sharesAny = (await job.rows('shared_term')).length > 0;
    return { results, options, warnings: [whyNobody(options, sharesAny)] };
  };
}
