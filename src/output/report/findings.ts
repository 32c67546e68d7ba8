import { accountNetwork } from '../../analyses/communities/account-network.ts';
import { communities } from '../../analyses/communities/communities.ts';
import { coordination } from '../../analyses/coordination/coordination.ts';
import { filterOf } from '../../analyses/filter.ts';
import { summary } from '../../analyses/overview/summary.ts';
import { posts } from '../../analyses/posts/posts.ts';
import { timeline } from '../../analyses/posts/timeline.ts';
import type { RunContext } from '../../analyses/report.ts';
import { terms } from '../../analyses/terms/terms.ts';
import { influencers } from '../../analyses/topics/influencers.ts';
import { urls } from '../../analyses/topics/urls.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { coverageOf } from './coverage.ts';
import type { ReportSettings } from './schemas.ts';
import { sharedLinks } from './shared-links.ts';

const SHOWN = { posts: 5, communities: 6, groups: 5, actions: 3, dots: 1000, lines: 1200 };

export type Findings = ReturnType<typeof findingsOf>;

/** Each part is its analysis's own answer, so that a command gives the same figures. */
export function findingsOf(
  corpus: Corpus,
  settings: ReportSettings,
  isPseudonymous: boolean,
  context: RunContext,
) {
  const { group, by, method, weights, followers, ...topic } = settings;
  const { tag, limit } = settings;
  const filter = filterOf(settings);
  const leaders = influencers(corpus, { ...topic, method, weights, followers, evidence: 0 }, context);
  const query = leaders.query ?? `#${leaders.topic[0].hashtag}`;
  const own = { ...filter, match: filter.match === undefined ? query : `(${query}) (${filter.match})` };
  const coverage = coverageOf(corpus, own);
  return {
    leaders,
    links: (isPseudonymous ? sharedLinks : urls)(corpus, { ...topic, group, by, evidence: 0 }, context),
    timeline: timeline(corpus, { ...own, step: 'auto' }),
    closeUp: coverage.core && timeline(corpus, { ...own, ...coverage.core, step: 'auto' }),
    terms: terms(corpus, { ...filter, tag: leaders.query === undefined ? query : tag, limit }),
    posts: posts(corpus, { ...own, limit: SHOWN.posts }),
    communities: communities(corpus, { ...own, limit: SHOWN.communities, leaders: 3, terms: 6, brokers: 0 }),
    network: accountNetwork(corpus, { ...own, limit: SHOWN.dots, edges: SHOWN.lines }),
    coordination: coordination(corpus, { ...own, limit: SHOWN.groups, evidence: SHOWN.actions, maxPairs: 0 }),
    data: summary(corpus),
    coverage,
  };
}
