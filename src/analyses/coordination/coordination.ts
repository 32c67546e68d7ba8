import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import { parseOptions } from '../../model/options.ts';
import { optionHint } from '../../model/wording.ts';
import { describePost, describeUser } from '../rows.ts';
import { type Episode, episodesOf } from './episodes.ts';
import { type Groups, groupsOf, withPreset } from './groups.ts';
import {
  type CoordinationOptions,
  type CoordinationReport,
  coordinationOptions,
  type JointAction,
} from './schemas.ts';
import type { Pair } from './ties.ts';

/** The groups of accounts that acted together, with the posts that show it. */
export function coordination(corpus: Corpus, input: CoordinationOptions = {}): CoordinationReport {
  const options = withPreset(parseOptions(coordinationOptions, input));
  const groups = groupsOf(corpus, options);
  const { members, pairs, relays, groupOf } = groups;
  const results = members.slice(0, options.limit).map((accounts, group) => {
    const episodes = episodesOf(groups, group);
    return {
      id: group + 1,
      size: accounts.length,
      accounts: accounts.map((account) => describeUser(corpus, account)),
      kinds: kindsOf(groups, episodes),
      jointActions: episodes.length,
      evidence: episodes
        .slice(0, options.evidence)
        .map((episode) => describeEpisode(corpus, groups, episode, options.maxPosts)),
    };
  });
  const warnings = [...groups.warnings];
  if (options.maxPairs > 0 && pairs.length > options.maxPairs)
    warnings.push(
      `Only the strongest ${options.maxPairs} of ${pairs.length} pairs are listed; the groups rest on them all. Raise ${optionHint('maxPairs')} for more.`,
    );
  if (members.length === 0) warnings.push(noGroupWarning(options.preset));
  const measure = options.preset === 'toolkit' ? 'weight' : 'logEvidence';
  return {
    results,
    pairs: describePairs(corpus, groups, pairs.slice(0, options.maxPairs), measure),
    relays: relays.map(({ account, hashtags, reposts }) => ({
      ...describeUser(corpus, account),
      hashtags: hashtags.map((tag) => stringAt(corpus.hashtags.keys, tag)),
      reposts: reposts.length,
    })),
    totals: {
      groups: members.length,
      accounts: members.reduce((sum, accounts) => sum + accounts.length, 0),
      pairs: pairs.length,
      lonePairs: pairs.filter(({ from }) => groupOf[from] < 0).length,
    },
    options,
    warnings,
  };
}

function noGroupWarning(preset: string): string {
  const advice =
    preset === 'toolkit'
      ? `Try another ${optionHint('kind')}, a wider ${optionHint('window')} or a lower ${optionHint('minWeight')}.`
      : `Where nearly every account is coordinated, that looks like chance: ${optionHint('preset', 'toolkit')} counts joint posts without a test.`;
  return `No group of three or more accounts acted together in these posts. ${advice}`;
}

function kindOf({ actions }: Groups, { actions: [first] }: Episode): JointAction['kind'] {
  return actions.objects.kindOf(actions.object[first], actions.post[first]);
}

function kindsOf(groups: Groups, episodes: Episode[]): JointAction['kind'][] {
  const counts = new Map<JointAction['kind'], number>();
  for (const episode of episodes) {
    const kind = kindOf(groups, episode);
    counts.set(kind, (counts.get(kind) ?? 0) + episode.actions.length);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([kind]) => kind);
}

function describeEpisode(corpus: Corpus, groups: Groups, episode: Episode, maxPosts: number): JointAction {
  const { objects, object, post, timeMs } = groups.actions;
  const { actions, accounts } = episode;
  return {
    kind: kindOf(groups, episode),
    ...objects.describe(object[actions[0]]),
    accounts,
    start: new Date(timeMs[actions[0]]).toISOString(),
    end: new Date(timeMs[actions[actions.length - 1]]).toISOString(),
    postCount: actions.length,
    posts: actions.slice(0, maxPosts).map((action) => describePost(corpus, post[action])),
  };
}

function describePairs(
  corpus: Corpus,
  { groupOf }: Groups,
  pairs: Pair[],
  measure: 'weight' | 'logEvidence',
) {
  const users = new Map<number, ReturnType<typeof describeUser>>();
  const userAt = (user: number) => {
    const known = users.get(user) ?? describeUser(corpus, user);
    users.set(user, known);
    return known;
  };
  return pairs.map((pair) => {
    const [from, to] = [userAt(pair.from), userAt(pair.to)];
    return {
      from: from.id,
      to: to.id,
      fromPlatform: from.platform,
      toPlatform: to.platform,
      fromHandle: from.handle,
      toHandle: to.handle,
      [measure]: pair.strength,
      window: pair.windowMs / 1000,
      group: groupOf[pair.from] < 0 ? null : groupOf[pair.from] + 1,
    };
  });
}
