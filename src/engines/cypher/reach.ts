import { type ReachReport, type ReachRow, reachOptions } from '../../analyses/reach/schemas.ts';
import { reachWarnings } from '../../analyses/reach/warnings.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { parseOptions } from '../../model/options.ts';
import type { CypherAnalysis } from './query.ts';
import { findUserKey } from './users.ts';

export const reachInCypher: Record<string, CypherAnalysis> = {
  async reach(run, input): Promise<ReachReport> {
    const options = parseOptions(reachOptions, input);
    const { user, hops, limit, platform } = options;
    if (options.over !== 'follows' || options.cover !== undefined || options.approximate) {
      throw new SwaygraphError(
        'usage',
        'The cypher engine counts exact reach over follows, and has no cover.',
      );
    }
    const [{ follows }] = await run<{ follows: number }>('store/count-follows', {});
    const warnings = reachWarnings(follows > 0, options);
    if (user !== undefined) {
      const results = await run<ReachRow>('reach', { user: await findUserKey(run, user), hops });
      return { results, options, warnings };
    }
    const rows = follows > 0 ? await run<ReachRow>('reach', { user, hops, limit, platform }) : [];
    return { results: rows.map(({ byHop: _, ...row }) => row), options, warnings };
  },
};
