// Who acted on which object when, and the look-ups that every rule needs.

import { type Adjacency, groupBy, rowOf } from '../../corpus/adjacency.ts';
import { indexesWhere, int32Column } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { DAY_MS } from '../../model/time.ts';
import { firstAtLeast } from '../sorted.ts';
import { Objects } from './objects.ts';

/** Numbered by object, then time. So the actions near one on its object are a range of numbers. */
export interface Actions {
  objects: Objects;
  object: Int32Array;
  post: Int32Array;
  account: Int32Array;
  timeMs: Float64Array;
  /** Each object's first action. */
  starts: Int32Array;
  byAccount: Adjacency;
}

/** The actions from `start` up to `end`, around the action `at`. */
export interface Span {
  start: number;
  at: number;
  end: number;
}

/** `posts` are in time order. With `oncePerDay`, an account's later actions on an object that UTC day are left out. */
export function actionsOf(
  corpus: Corpus,
  posts: Int32Array,
  objectsOf: (objects: Objects, post: number) => number[],
  { oncePerDay = false } = {},
): Actions {
  const { author, timeMs } = corpus.posts;
  const objects = new Objects(corpus);
  const [objectOf, postOf] = [int32Column(), int32Column()];
  for (const post of posts) {
    for (const object of objectsOf(objects, post)) {
      objectOf.push(object);
      postOf.push(post);
    }
  }
  const inOrder = groupBy(objectOf.view(), objects.count).targets;
  const lastObject = new Int32Array(corpus.users.count).fill(-1);
  const lastDay = new Int32Array(corpus.users.count);
  const kept = indexesWhere(inOrder.length, (place) => {
    if (!oncePerDay) return true;
    const object = objectOf.values[inOrder[place]];
    const post = postOf.values[inOrder[place]];
    const day = Math.floor(timeMs[post] / DAY_MS);
    const isRepeat = lastObject[author[post]] === object && lastDay[author[post]] === day;
    lastObject[author[post]] = object;
    lastDay[author[post]] = day;
    return !isRepeat;
  });
  const object = kept.map((place) => objectOf.values[inOrder[place]]);
  const post = kept.map((place) => postOf.values[inOrder[place]]);
  const account = post.map((acting) => author[acting]);
  return {
    objects,
    object,
    post,
    account,
    timeMs: new Float64Array(post.length).map((_, action) => timeMs[post[action]]),
    starts: groupBy(object, objects.count).offsets,
    byAccount: groupBy(account, corpus.users.count),
  };
}

/** The actions on the same object at most `windowMs` away, this one included. */
export function spanOf({ object, timeMs, starts }: Actions, at: number, windowMs: number): Span {
  const first = starts[object[at]];
  const last = starts[object[at] + 1];
  const fromMs = timeMs[at] - windowMs;
  // Times are whole milliseconds.
  const untilMs = Math.floor(timeMs[at] + windowMs) + 1;
  // Most spans are short, so their ends are sought outward, in doubling steps.
  let back = 1;
  while (at - back >= first && timeMs[at - back] >= fromMs) back *= 2;
  let forth = 1;
  while (at + forth < last && timeMs[at + forth] < untilMs) forth *= 2;
  const start = firstAtLeast(timeMs, fromMs, Math.max(first, at - back + 1), at);
  return { start, at, end: firstAtLeast(timeMs, untilMs, at + 1, Math.min(last, at + forth)) };
}

/** 1 for each action that has another on its object at most `windowMs` away. */
export function accompanied({ object, timeMs }: Actions, windowMs: number): Uint8Array {
  const hasCompany = new Uint8Array(object.length);
  for (let at = 1; at < object.length; at++)
    if (object[at] === object[at - 1] && timeMs[at] - timeMs[at - 1] <= windowMs)
      hasCompany[at] = hasCompany[at - 1] = 1;
  return hasCompany;
}

/** The time to the nearest action of `account` on the same object; infinite when it has none. */
export function gapMs({ object, timeMs, byAccount }: Actions, action: number, account: number): number {
  const { offsets, targets } = byAccount;
  const next = firstAtLeast(targets, action, offsets[account], offsets[account + 1]);
  let gap = Number.POSITIVE_INFINITY;
  if (next < offsets[account + 1] && object[targets[next]] === object[action])
    gap = timeMs[targets[next]] - timeMs[action];
  if (next > offsets[account] && object[targets[next - 1]] === object[action])
    gap = Math.min(gap, timeMs[action] - timeMs[targets[next - 1]]);
  return gap;
}

/** The actions of `account` that `other` matched within the window. Its cost follows the less busy of the two. */
export function matchedActions(actions: Actions, account: number, other: number, windowMs: number): number[] {
  const { offsets, targets } = actions.byAccount;
  const last = offsets[account + 1];
  let next = offsets[account];
  const matched: number[] = [];
  if (last - next <= offsets[other + 1] - offsets[other]) {
    for (; next < last; next++)
      if (gapMs(actions, targets[next], other) <= windowMs) matched.push(targets[next]);
    return matched;
  }
  for (const action of rowOf(actions.byAccount, other)) {
    const { start, end } = spanOf(actions, action, windowMs);
    for (next = firstAtLeast(targets, start, next, last); next < last && targets[next] < end; next++)
      matched.push(targets[next]);
  }
  return matched;
}

/** The actions of these accounts that another of them matched within the window, ascending. */
export function jointActions(actions: Actions, accounts: number[], windowMs: number): number[] {
  const { object, account, timeMs } = actions;
  const own = Int32Array.from(accounts.flatMap((member) => [...rowOf(actions.byAccount, member)])).sort();
  const isJoint = (place: number, step: number) => {
    for (let other = place + step; object[own[other]] === object[own[place]]; other += step) {
      if (Math.abs(timeMs[own[other]] - timeMs[own[place]]) > windowMs) break;
      if (account[own[other]] !== account[own[place]]) return true;
    }
    return false;
  };
  return Array.from(own.filter((_, place) => isJoint(place, -1) || isJoint(place, 1)));
}

/** Those of an account's actions that are `wanted`, a list for each post. */
export function actionsByPost(actions: Actions, account: number, wanted?: Uint8Array): number[][] {
  const lists = new Map<number, number[]>();
  for (const action of rowOf(actions.byAccount, account)) {
    if (wanted?.[action] === 0) continue;
    const list = lists.get(actions.post[action]);
    if (list) list.push(action);
    else lists.set(actions.post[action], [action]);
  }
  return [...lists.values()];
}
