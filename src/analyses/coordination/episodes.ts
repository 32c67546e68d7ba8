// What ties a group: the actions behind its pairs and teams, gathered into the times when it acted together.
import { rowOf } from '../../corpus/adjacency.ts';
import { derived } from '../../corpus/derived.ts';
import { jointActions, matchedActions } from './actions.ts';
import type { Groups } from './groups.ts';

/** Each account's strongest pairs show what ties it. All of them would take quadratic time in a large group. */
const PAIRS_PER_ACCOUNT = 20;

/** Actions of one group on one object, in time order, with no pause longer than its widest window. */
export interface Episode {
  actions: number[];
  accounts: number;
}

const tyingActions = derived(({ actions, pairs, teams, members, groupOf }: Groups) => {
  const isTying = new Uint8Array(actions.post.length);
  const pausesMs = new Float64Array(members.length);
  const mark = (tying: number[], group: number, windowMs: number) => {
    for (const action of tying) isTying[action] = 1;
    pausesMs[group] = Math.max(pausesMs[group], windowMs);
  };
  const shown = new Int32Array(groupOf.length);
  // The toolkit's pairs mostly come both ways round.
  const done = new Set<number>();
  for (const { from, to, windowMs } of pairs) {
    if (groupOf[from] < 0 || Math.min(shown[from]++, shown[to]++) >= PAIRS_PER_ACCOUNT) continue;
    if (done.has(to * groupOf.length + from)) continue;
    done.add(from * groupOf.length + to);
    mark(matchedActions(actions, from, to, windowMs), groupOf[from], windowMs);
    mark(matchedActions(actions, to, from, windowMs), groupOf[from], windowMs);
  }
  for (const team of teams)
    mark(jointActions(actions, team.members, team.windowMs), groupOf[team.members[0]], team.windowMs);
  return { isTying, pausesMs };
});

/** Those that most of the group took part in come first, then the earliest. */
export function episodesOf(groups: Groups, group: number): Episode[] {
  const { object, account, timeMs, byAccount } = groups.actions;
  const { isTying, pausesMs } = tyingActions(groups);
  const tying = groups.members[group].flatMap((member) =>
    [...rowOf(byAccount, member)].filter((action) => isTying[action]),
  );
  const runs: number[][] = [];
  let previous = -1;
  for (const action of Int32Array.from(tying).sort()) {
    const continues =
      object[previous] === object[action] && timeMs[action] - timeMs[previous] <= pausesMs[group];
    if (continues) runs[runs.length - 1].push(action);
    else runs.push([action]);
    previous = action;
  }
  return runs
    .map((actions) => ({ actions, accounts: new Set(actions.map((action) => account[action])).size }))
    .sort((a, b) => b.accounts - a.accounts || timeMs[a.actions[0]] - timeMs[b.actions[0]]);
}
