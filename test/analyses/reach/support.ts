import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { seededRandom } from '../../../src/model/random.ts';

export function follows(pairs) {
  return pairs.map(([follower, followee]) => ({
    type: 'follow',
    followerId: String(follower),
    followeeId: String(followee),
  }));
}

export function followCorpus(pairs) {
  return corpusFromRecords(follows(pairs));
}

/** Pairs of follower and followee, with some users much more followed than others. */
export function randomPairs(users, edges, seed) {
  const random = seededRandom(seed);
  return Array.from({ length: edges }, () => [
    Math.floor(random() * users),
    Math.floor(random() ** 2 * users),
  ]);
}

/** The obvious search, with sets. Gives those reached at each hop. */
export function levels({ offsets, targets }, sources, hops) {
  const seen = new Set(sources);
  const found = [];
  for (let level = sources; found.length < hops; found.push(level)) {
    const followers = level.flatMap((user) => [...targets.subarray(offsets[user], offsets[user + 1])]);
    level = followers.filter((user) => !seen.has(user) && seen.add(user));
    if (level.length === 0) break;
  }
  return found;
}
