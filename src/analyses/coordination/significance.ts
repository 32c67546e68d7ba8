// The default preset: pairs and teams that chance cannot explain.
import type { Corpus } from '../../corpus/corpus.ts';
import type { Allowances } from './allowance.ts';
import { chanceOf } from './chance.ts';
import { testPairs } from './pairs.ts';
import { findRelays } from './relays.ts';
import { growTeams, LOG_ODDS } from './teams.ts';
import type { Ties } from './ties.ts';

/** A pair with this much evidence may start a team, though it proves nothing alone. */
const LOG_PROMISING = Math.log(1000);

/** `posts` are in time order. */
export function significantTies(
  corpus: Corpus,
  posts: Int32Array,
  visible: Uint8Array,
  allowances: Allowances,
): Ties {
  const relays = findRelays(corpus, posts, visible);
  const isRelayed = new Uint8Array(corpus.posts.count);
  for (const { reposts } of relays) for (const repost of reposts) isRelayed[repost] = 1;
  const chance = chanceOf(
    corpus,
    posts.filter((post) => !isRelayed[post]),
  );
  const accounts = chance.accounts.length;
  const logPairs = Math.log(Math.max(1, (accounts * (accounts - 1)) / 2));
  const significant = logPairs + LOG_ODDS;
  const promising = testPairs(chance, Math.min(significant, LOG_PROMISING), allowances);
  return {
    actions: chance.actions,
    pairs: promising.filter(({ strength }) => strength >= significant),
    teams: growTeams(chance, promising, logPairs, allowances.teams),
    relays,
  };
}
