import type { RunContext } from '../../report.ts';
import type { Influence } from '../presets.ts';
import type { Topic } from '../topic.ts';

/** One way of telling who is influential in a topic. */
export type Method = (topic: Topic, influence: Influence, context: RunContext) => Scores;

export interface Scores {
  /** The users who are ranked. */
  users: Iterable<number>;
  scoreOf(user: number): number;
  /** They add up to the score. */
  partsOf(user: number): Record<string, number>;
  warnings?: string[];
}

/** Scores that have one part. */
export function wholeScores(
  part: string,
  users: Iterable<number>,
  scoreOf: (user: number) => number,
): Scores {
  return { users, scoreOf, partsOf: (user) => ({ [part]: scoreOf(user) }) };
}

/** Everyone who posted one of the topic's hashtags. */
export function authorsOf({ usage, tags }: Pick<Topic, 'usage' | 'tags'>): Int32Array {
  const { offsets, targets } = usage.authors.byTag;
  const seen = new Uint8Array(usage.corpus.users.count);
  const authors = new Int32Array(seen.length);
  let found = 0;
  for (const tag of tags) {
    for (let edge = offsets[tag]; edge < offsets[tag + 1]; edge++) {
      if (!seen[targets[edge]]) authors[found++] = targets[edge];
      seen[targets[edge]] = 1;
    }
  }
  return authors.subarray(0, found);
}
