import { type SimilarUserRow, similarUsersOptions } from '../../analyses/people/schemas.ts';
import { whyNobody } from '../../analyses/people/warnings.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { instantOf, parseOptions } from '../../model/options.ts';
import type { CypherAnalysis } from './query.ts';
import { findUserKey } from './users.ts';

export const peopleInCypher: Record<string, CypherAnalysis> = {
  async 'similar-users'(run, input) {
    const options = parseOptions(similarUsersOptions, input);
    if (options.method === 'word2vec') {
      throw new SwaygraphError('usage', 'The cypher engine has only method=tfidf and method=counts.');
    }
    const [since, until] = [options.since, options.until].map((time) => time && new Date(instantOf(time)));
    const parameters = { ...options, user: await findUserKey(run, options.user), since, until };
    const results = await run<SimilarUserRow>('similar-users', parameters);
    if (results.length > 0) return { results, options, warnings: [] };
    const sharers =
      options.method === 'counts' ? [] : await run('similar-users', { ...parameters, method: 'counts' });
    return { results, options, warnings: [whyNobody(options, sharers.length > 0)] };
  },
};
