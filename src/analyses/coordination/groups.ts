import { indexesWhere } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derivedWith } from '../../corpus/derived.ts';
import { Presence } from '../../model/facts.ts';
import { componentsOf } from '../components.ts';
import { filterOf, visiblePosts } from '../filter.ts';
import { allowancesFor, allowanceWarnings, LIMITS, type Limits } from './allowance.ts';
import { type CoordinationSettings, TOOLKIT_DEFAULTS } from './schemas.ts';
import { significantTies } from './significance.ts';
import type { Ties } from './ties.ts';
import { toolkitTies } from './toolkit.ts';

/** Two accounts are often a person and their organisation. */
const MIN_GROUP = 3;

export interface Groups extends Ties {
  /** The largest first. */
  members: number[][];
  /** Each account's place in `members`, or -1. */
  groupOf: Int32Array;
  warnings: string[];
}

const cachedGroups = derivedWith(2, (corpus, settings: CoordinationSettings) => findGroups(corpus, settings));

export function groupsOf(corpus: Corpus, settings: CoordinationSettings): Groups {
  const { preset, kind, window, minWeight } = withPreset(settings);
  return cachedGroups(corpus, { preset, kind, window, minWeight, ...filterOf(settings) });
}

export function withPreset<Settings extends CoordinationSettings>(settings: Settings): Settings {
  return settings.preset === 'toolkit' ? { ...settings, ...toolkitRule(settings) } : settings;
}

function toolkitRule(settings: CoordinationSettings) {
  const {
    kind = TOOLKIT_DEFAULTS.kind,
    window = TOOLKIT_DEFAULTS.window,
    minWeight = TOOLKIT_DEFAULTS.minWeight,
  } = settings;
  return { kind, window, minWeight };
}

/** Groups are the connected components of pairs and teams. */
export function findGroups(corpus: Corpus, settings: CoordinationSettings, limits: Limits = LIMITS): Groups {
  const visible = visiblePosts(corpus, settings);
  const { posts, warnings } = postsInTimeOrder(corpus, visible);
  const allowances = allowancesFor(limits);
  const ties =
    settings.preset === 'toolkit'
      ? toolkitTies(corpus, posts, toolkitRule(settings), allowances)
      : significantTies(corpus, posts, visible, allowances);
  const members = componentsOf(corpus.users.count, (join) => {
    for (const { from, to } of ties.pairs) join(from, to);
    for (const team of ties.teams) for (const member of team.members) join(team.members[0], member);
  }).filter((accounts) => accounts.length >= MIN_GROUP);
  const groupOf = new Int32Array(corpus.users.count).fill(-1);
  members.forEach((accounts, group) => {
    for (const account of accounts) groupOf[account] = group;
  });
  return { ...ties, members, groupOf, warnings: [...warnings, ...allowanceWarnings(allowances)] };
}

/** A post seen only inside another is left out: its account's other posts were not collected, so chance is unknown. */
function postsInTimeOrder({ posts }: Corpus, visible: Uint8Array): { posts: Int32Array; warnings: string[] } {
  const { presence, author, timeMs } = posts;
  let collected = 0;
  const usable = indexesWhere(posts.count, (post) => {
    if (visible[post] !== 1 || presence[post] !== Presence.full) return false;
    collected++;
    return author[post] >= 0 && !Number.isNaN(timeMs[post]);
  });
  const lacking = collected - usable.length;
  // Most networks number their posts in time order.
  const isInOrder = usable.every((post, at) => at === 0 || timeMs[usable[at - 1]] <= timeMs[post]);
  return {
    posts: isInOrder ? usable : usable.sort((a, b) => timeMs[a] - timeMs[b] || a - b),
    warnings:
      lacking > 0 ? [`${lacking} of ${collected} posts lack an author or a time, and were left out.`] : [],
  };
}
