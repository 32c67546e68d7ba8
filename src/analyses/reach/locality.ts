import type { Adjacency } from '../../corpus/adjacency.ts';

/** A graph of only the users with an edge, renumbered. Rows are not sorted. */
export interface LocalGraph extends Adjacency {
  /** The user that each vertex is. */
  users: Int32Array;
}

/**
 * Numbers users so that neighbours lie close together: each audience is listed whole, and the walk goes on from its
 * newest member. An audience then fills few words of a bit set, and a block of users reaches much the same people.
 */
export function localGraph(audience: Adjacency): LocalGraph {
  const { users, vertexOf } = walkOrder(audience);
  const offsets = new Int32Array(users.length + 1);
  const targets = new Int32Array(audience.targets.length);
  for (let vertex = 0; vertex < users.length; vertex++) {
    offsets[vertex + 1] = copyRow(audience, users[vertex], vertexOf, targets, offsets[vertex]);
  }
  return { users, offsets, targets };
}

/** Turns a number for each vertex into one for each of `count` users. Those without an edge get 0. */
export function byUser({ users }: LocalGraph, values: Float64Array, count: number): Float64Array {
  const spread = new Float64Array(count);
  for (let vertex = 0; vertex < users.length; vertex++) spread[users[vertex]] = values[vertex];
  return spread;
}

function walkOrder({ offsets, targets }: Adjacency): { users: Int32Array; vertexOf: Int32Array } {
  const count = offsets.length - 1;
  const vertexOf = new Int32Array(count).fill(-1);
  const users = new Int32Array(count);
  const stack = new Int32Array(count);
  let numbered = 0;
  for (let first = 0; first < count; first++) {
    if (vertexOf[first] >= 0 || offsets[first] === offsets[first + 1]) continue;
    stack[0] = users[numbered] = first;
    vertexOf[first] = numbered++;
    for (let height = 1; height > 0; ) {
      const user = stack[--height];
      for (let edge = offsets[user], end = offsets[user + 1]; edge < end; edge++) {
        const member = targets[edge];
        if (vertexOf[member] >= 0) continue;
        stack[height++] = users[numbered] = member;
        vertexOf[member] = numbered++;
      }
    }
  }
  return { users: users.subarray(0, numbered), vertexOf };
}

function copyRow(
  from: Adjacency,
  user: number,
  vertexOf: Int32Array,
  into: Int32Array,
  start: number,
): number {
  let slot = start;
  for (let edge = from.offsets[user], end = from.offsets[user + 1]; edge < end; edge++) {
    into[slot++] = vertexOf[from.targets[edge]];
  }
  return slot;
}
