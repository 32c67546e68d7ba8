import { type Random, seededRandom } from '../src/model/random.ts';
import type { PostRecord, SocialRecord } from '../src/model/records.ts';
import { campaign } from './campaign.ts';
import { camps } from './camps.ts';
import { BURST, CELEBRITY, CELEBRITY_LINE, COMMUNITIES, FIRST_NAMES, LAST_NAMES } from './cast.ts';
import { platform } from './debate.ts';

export interface SeedOptions {
  /** About half are reposts. */
  posts: number;
  seed: number;
  followsPerUser: number;
  /** Adds two camps in a debate. */
  camps?: boolean;
  /** Adds accounts that act together to lift one nobody. */
  campaign?: boolean;
}

export const DEMO: SeedOptions = { posts: 2400, seed: 1, followsPerUser: 6 };
export const DEBATE: SeedOptions = { ...DEMO, posts: 0, camps: true, campaign: true };

const END_MS = Date.UTC(2024, 4, 10, 23);
const SPAN_MS = 14 * 86_400_000;
const BURST_MS = 50 * 60_000;
const POSTS_PER_USER = 10;
/** Past the demo's size, one more hashtag for this many posts makes the long tail of real data. */
const POSTS_PER_TAIL_HASHTAG = 20;
const POSTS_PER_DEBATE = 300;
const REPOSTABLE = 500;

/** The same options give the same records. They stream, so any size fits in memory. */
export function* generate(options: Partial<SeedOptions> = {}): Generator<SocialRecord> {
  const settings = { ...DEMO, ...options };
  if (settings.posts > 0) {
    const world = new World(settings);
    yield* world.users();
    yield* world.follows();
    yield* world.posts();
  }
  if (settings.camps) yield* camps(settings.seed);
  if (settings.campaign) yield* campaign(settings.seed);
}

/** Users are numbered so that a low number is popular. User n is in community n mod 4, and the first four are its experts. */
class World {
  private readonly options: SeedOptions;
  private readonly random: Random;
  private readonly userCount: number;
  private readonly celebrity: number;
  private readonly recent: PostRecord[][] = COMMUNITIES.map(() => []);
  private made = 0;

  constructor(options: SeedOptions) {
    this.options = options;
    this.random = seededRandom(options.seed);
    this.userCount = Math.max(40, Math.ceil(options.posts / POSTS_PER_USER));
    this.celebrity = this.userCount;
  }

  *users(): Generator<SocialRecord> {
    for (let user = 0; user < this.userCount; user++) {
      const followers = Math.round((9000 / (1 + user / 6) + 30) * (0.5 + this.random()));
      const counts = { followers, following: 40 + this.below(600), posts: 50 + this.below(5000) };
      yield { type: 'user', platform, id: userId(user), ...identityOf(user), ...counts };
    }
    yield { type: 'user', platform, id: userId(this.celebrity), ...CELEBRITY, following: 12, posts: 900 };
  }

  *follows(): Generator<SocialRecord> {
    for (let user = 0; user < this.userCount && this.options.followsPerUser > 0; user++) {
      const wanted = 1 + this.below(2 * this.options.followsPerUser - 1);
      const followees = new Set(Array.from({ length: wanted }, () => this.member(this.communityNear(user))));
      if (this.random() < 0.4) followees.add(this.celebrity);
      followees.delete(user);
      for (const other of followees)
        yield { type: 'follow', platform, followerId: userId(user), followeeId: userId(other) };
    }
  }

  *posts(): Generator<PostRecord> {
    const total = this.options.posts;
    const steady = total - Math.ceil(total / 40);
    yield this.post(this.celebrity, CELEBRITY_LINE, [COMMUNITIES[0].hashtags[0]], {
      likes: 160,
      reposts: 12,
    });
    for (let debates = 0; this.made < steady; ) {
      // The first community is the busiest.
      const community = Math.max(0, this.below(COMMUNITIES.length + 1) - 1);
      if (this.made > (debates + 0.5) * POSTS_PER_DEBATE)
        yield* this.debate(debates++ % COMMUNITIES.length, steady);
      else if (this.random() < 0.55 && this.recent[community].length > 0) yield this.repost(community);
      else yield this.original(community);
    }
    while (this.made < total) {
      const createdAt = new Date(
        Math.round(END_MS - (BURST_MS * (total - this.made)) / (total - steady)),
      ).toISOString();
      const hashtags = BURST.hashtags.slice(0, 1 + this.below(2));
      yield this.post(this.below(this.userCount), this.pick(BURST.lines), hashtags, { createdAt });
    }
  }

  private original(community: number): PostRecord {
    const { hashtags, site, pages, lines } = COMMUNITIES[community];
    const tailSize = Math.floor(
      (this.options.posts - DEMO.posts) / POSTS_PER_TAIL_HASHTAG / COMMUNITIES.length,
    );
    const hashtag = () =>
      tailSize > 0 && this.random() < 0.6
        ? `${hashtags[1]}${this.skewed(tailSize)}`
        : hashtags[this.skewed(hashtags.length)];
    const page = this.pick(pages) + (tailSize > 0 ? `-${this.skewed(tailSize)}` : '');
    const urls = this.random() < 0.3 ? [`https://${site}/${page}`] : [];
    const author = this.member(this.communityNear(community));
    const mentioned = this.random() < 0.3 ? [this.member(community)].filter((user) => user !== author) : [];
    const line = [this.pick(lines), ...mentioned.map((user) => `@${identityOf(user).handle}`), ...urls].join(
      ' ',
    );
    const tags = new Set(Array.from({ length: 1 + this.below(3) }, hashtag));
    const post = this.post(author, line, [...tags], { urls, mentions: mentioned.map(userId) });
    if (this.recent[community].unshift(post) > REPOSTABLE) this.recent[community].pop();
    return post;
  }

  private repost(community: number): PostRecord {
    const recent = this.recent[community];
    const [one, other] = [recent[this.skewed(recent.length)], recent[this.skewed(recent.length)]];
    const original = (one.likes ?? 0) > (other.likes ?? 0) ? one : other;
    const fan =
      this.communityNear(community) +
      COMMUNITIES.length * this.below(Math.floor(this.userCount / COMMUNITIES.length));
    return { ...this.next(fan), repostOf: original.id };
  }

  private *debate(community: number, until: number): Generator<PostRecord> {
    const { debate, hashtags } = COMMUNITIES[community];
    const thread = [this.post(community, debate.claim, hashtags.slice(0, 1))];
    for (let replies = 6 + this.below(14); replies > 0 && this.made < until; replies--) {
      const parent = thread[this.skewed(thread.length)];
      const author = this.member(community);
      const stance = this.pick(['attack', 'attack', 'support', 'none'] as const);
      if (userId(author) === parent.authorId) continue;
      thread.push(this.post(author, this.pick(debate[stance]), [], { replyTo: parent.id, stance }));
    }
    yield* thread;
  }

  private post(
    author: number,
    line: string,
    hashtags: string[],
    fields: Partial<PostRecord> = {},
  ): PostRecord {
    const likes = Math.floor((60 / (1 + author / 4) ** 0.6) * -Math.log(1 - this.random()));
    const text = [line, ...hashtags.map((hashtag) => `#${hashtag}`)].join(' ');
    const counts = { likes, reposts: Math.floor(likes * 0.4 * this.random()) };
    return { ...this.next(author), text, lang: 'en', ...counts, hashtags, urls: [], mentions: [], ...fields };
  }

  private next(author: number): PostRecord {
    const createdAt = new Date(
      Math.round(END_MS - SPAN_MS * (1 - this.made / this.options.posts)),
    ).toISOString();
    return {
      type: 'post',
      platform,
      id: String(1_000_000 + ++this.made),
      authorId: userId(author),
      createdAt,
    };
  }

  /** Usually the user's own community. */
  private communityNear(user: number): number {
    return this.random() < 0.97 ? user % COMMUNITIES.length : this.below(COMMUNITIES.length);
  }

  private member(community: number): number {
    return community + COMMUNITIES.length * this.skewed(Math.floor(this.userCount / COMMUNITIES.length));
  }

  /** A power law on 0 to `count` − 1: the chance of n falls as 1 / (n + 2). */
  private skewed(count: number): number {
    return Math.floor(2 * (1 + count / 2) ** this.random() - 2);
  }

  private below(count: number): number {
    return Math.floor(this.random() * count);
  }

  private pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }
}

function userId(user: number): string {
  return String(user + 1);
}

function identityOf(user: number): { handle: string; name: string } {
  if (user < COMMUNITIES.length) return COMMUNITIES[user].expert;
  const name = `${FIRST_NAMES[user % FIRST_NAMES.length]} ${LAST_NAMES[user % LAST_NAMES.length]}`;
  const round = Math.floor(user / (FIRST_NAMES.length * LAST_NAMES.length));
  return { handle: `${name.toLowerCase().replace(' ', '_')}${round || ''}`, name };
}
