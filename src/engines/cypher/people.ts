import { type SimilarUserRow, similarUsersOptions } from '../../analyses/people/schemas.ts';
import { whyNobody } from '../../analyses/people/warnings.ts';
import { parseOptions } from '../../model/options.ts';
import { type CypherAnalysis, filterParameters } from './query.ts';
import { findUserKey } from './users.ts';

export const peopleInCypher = {
  async 'similar-users'(run, input) {
    const options = parseOptions(similarUsersOptions, input);
    const parameters = {
      ...options,
      ...filterParameters(options),
      user: await findUserKey(run, options.user),
    };
    const results = await run<SimilarUserRow>('similar-users', parameters);
    if (results.length > 0) return { results, options, warnings: [] };
    const sharers =
      options.method === 'counts' ? [] : await run('similar-users', { ...parameters, method: 'counts' });
    return { results, options, warnings: [whyNobody(options, sharers.length > 0)] };
  },
} satisfies Record<string, CypherAnalysis>;
