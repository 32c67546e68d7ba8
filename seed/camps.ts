import { type Random, seededRandom } from '../src/model/random.ts';
import type { PostRecord, SocialRecord } from '../src/model/records.ts';
import { HOUR_MS, platform, postOf, SPAN_MS, START_MS, userOf } from './debate.ts';
import { BROKER, CAMPS, DEBATE_HASHTAG } from './debate-cast.ts';

const CAMP_SIZE = 70;
const FOLLOWS = 4;
const POSTS = 160;
/** The chance that a follower passes a post on, if it comes from their own camp and if it does not. */
const PASSES = { own: 0.13, other: 0.02 };
/** Networks name the repost through which a post was found only some of the time. */
const VIA_SHARE = 0.5;

/** Two camps that rarely repost each other, and whose posts spread along follows. */
export function* camps(seed: number): Generator<SocialRecord> {
  const random = seededRandom(seed + 1);
  const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)];
  const prominent = (handles: string[]) => handles[Math.floor(random() ** 2.5 * handles.length)];
  const members = CAMPS.map(({ prefix, leaders }) =>
    Array.from({ length: CAMP_SIZE }, (_, member) => leaders[member] ?? `${prefix}${member}`),
  );
  const followers = new Map([BROKER, ...members.flat()].map((handle) => [handle, new Set<string>()]));
  for (const [camp, handles] of members.entries()) {
    for (const leader of CAMPS[camp].leaders) followers.get(leader)?.add(BROKER);
    for (const handle of handles) {
      for (let follow = 0; follow < FOLLOWS; follow++) followers.get(prominent(handles))?.add(handle);
      if (random() < 0.2) followers.get(BROKER)?.add(handle);
    }
  }
  for (const [followeeId, audience] of followers) {
    audience.delete(followeeId);
    yield userOf(followeeId, 30 + 40 * audience.size);
    for (const followerId of audience) yield { type: 'follow', platform, followerId, followeeId };
  }

  for (let number = 0; number < POSTS; number++) {
    const camp = number % CAMPS.length;
    const { hashtag, site, openings, endings } = CAMPS[camp];
    const link = random() < 0.3 ? ` https://${site}/story-${1 + Math.floor(random() * 6)}` : '';
    const text = `${pick(openings)}, ${pick(endings)}${link} #${DEBATE_HASHTAG} #${hashtag}`;
    const timeMs = START_MS + (SPAN_MS * (number + random())) / POSTS;
    const post = postOf(`view${number + 1}`, prominent(members[camp]), timeMs, { text, lang: 'en' });
    const chanceOf = (handle: string) =>
      handle === BROKER ? 0.4 : members[camp].includes(handle) ? PASSES.own : PASSES.other;
    const reposts = spread(post, followers, chanceOf, random);
    yield { ...post, reposts: reposts.length, likes: Math.floor((1 + reposts.length) * (1 + random())) };
    yield* reposts;
  }
}

function spread(
  post: PostRecord,
  followers: Map<string, Set<string>>,
  chanceOf: (handle: string) => number,
  random: Random,
): PostRecord[] {
  const shares = [post];
  const reached = new Set([post.authorId]);
  for (const share of shares) {
    for (const follower of followers.get(share.authorId ?? '') ?? []) {
      if (reached.has(follower) || random() >= chanceOf(follower)) continue;
      reached.add(follower);
      const timeMs = Date.parse(share.createdAt ?? '') - 3 * HOUR_MS * Math.log(1 - random());
      const via = share !== post && random() < VIA_SHARE ? { via: share.id } : {};
      shares.push(postOf(`${post.id}-${shares.length}`, follower, timeMs, { repostOf: post.id, ...via }));
    }
  }
  return shares.slice(1);
}
