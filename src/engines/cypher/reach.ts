import { type ReachReport, type ReachRow, reachOptions } from '../../analyses/reach/schemas.ts';
import { reachWarnings } from '../../analyses/reach/warnings.ts';
import { parseOptions } from '../../model/options.ts';
import type { CypherAnalysis } from './query.ts';
import { findUserKey } from './users.ts';

export const reachInCypher = {
  async reach(run, input): Promise<ReachReport> {
    const options = parseOptions(reachOptions, input);
    const { user, hops, limit, platform } = options;
    const [{ hasFollows }] = await run<{ hasFollows: boolean }>('engine/has-follows', {});
    const warnings = reachWarnings(hasFollows, options);
    if (user !== undefined) {
      const results = await run<ReachRow>('reach', { user: await findUserKey(run, user), hops });
      return { results, options, warnings };
    }
    const rows = hasFollows ? await run<ReachRow>('reach', { user, hops, limit, platform }) : [];
    return { results: rows.map(({ byHop: _, ...row }) => row), options, warnings };
  },
} satisfies Record<string, CypherAnalysis>;
