import { seededRandom } from '../src/model/random.ts';
import type { SocialRecord } from '../src/model/records.ts';
import { HOUR_MS, platform, postOf, SPAN_MS, START_MS, userOf } from './debate.ts';
import { CAMPAIGN, DEBATE_HASHTAG } from './debate-cast.ts';

const MEMBERS = 14;
const TURNOUT = 0.85;
/** They act within this long of the signal. */
const JITTER_MS = 45_000;

/** Accounts that repost and like one nobody's posts on a signal, and paste the same slogans. */
export function* campaign(seed: number): Generator<SocialRecord> {
  const random = seededRandom(seed + 2);
  const { beneficiary, prefix, hashtag, link, claims, slogans } = CAMPAIGN;
  const members = Array.from({ length: MEMBERS }, (_, member) => `${prefix}${member + 1}`);
  const turnout = () => members.filter(() => random() < TURNOUT);
  const hashtags = `#${DEBATE_HASHTAG} #${hashtag}`;
  for (const handle of [beneficiary, ...members]) yield userOf(handle, 3 + Math.floor(random() * 20));

  for (const [number, claim] of claims.entries()) {
    const id = `claim${number + 1}`;
    const timeMs = START_MS + (SPAN_MS * (number + random() / 2)) / claims.length;
    const signalMs = timeMs + (2 + 4 * random()) * HOUR_MS;
    const present = turnout();
    const counts = { likes: present.length, reposts: present.length };
    yield postOf(id, beneficiary, timeMs, { text: `${claim} ${link} ${hashtags}`, lang: 'en', ...counts });
    for (const member of present) {
      yield postOf(`${id}-${member}`, member, signalMs + random() * JITTER_MS, { repostOf: id });
      yield { type: 'like', platform, userId: member, postId: id };
    }
  }
  for (const [number, slogan] of slogans.entries()) {
    const signalMs = START_MS + (SPAN_MS * (number + random())) / slogans.length;
    for (const member of turnout()) {
      const fields = { text: `${slogan} ${hashtags}`, lang: 'en' };
      yield postOf(`slogan${number + 1}-${member}`, member, signalMs + random() * JITTER_MS, fields);
    }
  }
}
