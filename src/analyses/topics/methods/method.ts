import { unionOfRows } from '../../../corpus/adjacency.ts';
import type { Filter } from '../../filter.ts';
import type { RunContext } from '../../report.ts';
import type { Influence } from '../presets.ts';
import type { Topic } from '../topic.ts';

/** One way of telling who is influential in a topic. */
export type Method = (topic: Topic, settings: Influence & Filter, context: RunContext) => Scores;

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
  return unionOfRows(usage.authors.byTag, tags, usage.corpus.users.count);
}
