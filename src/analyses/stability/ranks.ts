// How much a ranking owes to a few posts: the topic's posts are drawn with replacement, and ranked again.
import { rowOf } from '../../corpus/adjacency.ts';
import { int32Column } from '../../corpus/arrays.ts';
import { type Random, seededRandom } from '../../model/random.ts';
import { type Ranked, roundScore } from '../ranking.ts';
import type { RunContext } from '../report.ts';
import { postsOf, type Topic } from '../topics/topic.ts';
import { usageWithPosts } from '../topics/usage.ts';
import { middleRange } from './intervals.ts';
import type { RankRange } from './schemas.ts';

const RESAMPLES = 200;
const TAIL = 0.05;

type Scorer = (topic: Topic) => { ranked: Iterable<number>; scoreOf(index: number): number };

/** For each of the best `rows`, the ranks of nine resamples in ten, and its own. Undefined unless asked for. */
export function rankRanges(
  topic: Topic,
  rows: Ranked[],
  score: Scorer,
  { stability, seed }: { stability: boolean; seed: number },
  { signal, onProgress }: RunContext = {},
): RankRange[] | undefined {
  if (!stability || rows.length === 0) return undefined;
  const resample = resampler(topic, seededRandom(seed));
  const places = new Map(rows.map(({ index }, place) => [index, place]));
  const [best, worst] = [0, 1].map(() => rows.map(() => new Float64Array(RESAMPLES).fill(Infinity)));
  for (let round = 0; round < RESAMPLES; round++) {
    signal?.throwIfAborted();
    onProgress?.('Resampling the posts', round / RESAMPLES);
    const { ranked, scoreOf } = score(resample());
    const all = Int32Array.from(ranked);
    const present = all.filter((index) => places.has(index));
    const ranksOf = rankFinder(all, present, scoreOf);
    for (const index of present) {
      const place = places.get(index) as number;
      [best[place][round], worst[place][round]] = ranksOf(index);
    }
  }
  return rows.map((_, place) => {
    const worstRank = Math.max(place + 1, middleRange(worst[place], TAIL)[1]);
    return {
      bestRank: Math.min(place + 1, middleRange(best[place], TAIL)[0]),
      worstRank: Number.isFinite(worstRank) ? worstRank : null,
    };
  });
}

/** The hashtags and their weights stay. A post that is drawn twice counts twice, under each of its hashtags. */
export function resampler(topic: Topic, random: Random): () => Topic {
  const { usage, tags } = topic;
  const posts = postsOf(topic);
  const copies = new Int32Array(usage.originals.length);
  return () => {
    const drawn = posts.map(() => posts[Math.floor(random() * posts.length)]);
    for (let at = 0; at < drawn.length; at++) copies[drawn[at]]++;
    const offsets = new Int32Array(tags.length + 1);
    const targets = int32Column();
    tags.forEach((tag, row) => {
      for (const post of rowOf(usage.posts, tag))
        for (let copy = 0; copy < copies[post]; copy++) targets.push(post);
      offsets[row + 1] = targets.length;
    });
    for (let at = 0; at < drawn.length; at++) copies[drawn[at]] = 0;
    const resampled = usageWithPosts(usage, { offsets, targets: targets.view() });
    return { ...topic, usage: resampled, tags: [...tags.keys()], drawn };
  };
}

/** Gives the first and the last rank that one of `wanted` shares with its equals: key order settles nothing. */
function rankFinder(all: Int32Array, wanted: Int32Array, scoreOf: (index: number) => number) {
  const rounded = (index: number) => roundScore(scoreOf(index));
  const lowest = wanted.reduce((least, index) => Math.min(least, rounded(index)), Infinity);
  const rivals: number[] = [];
  for (let at = 0; at < all.length; at++) {
    const score = rounded(all[at]);
    if (score >= lowest) rivals.push(score);
  }
  const ranks = new Map<number, [number, number]>();
  Float64Array.from(rivals)
    .sort()
    .reverse()
    .forEach((score, place) => void ranks.set(score, [ranks.get(score)?.[0] ?? place + 1, place + 1]));
  return (index: number) => ranks.get(rounded(index)) as [number, number];
}
