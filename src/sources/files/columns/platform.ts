import { quote } from '../../../model/errors.ts';
import { postAt } from '../tables/addresses.ts';
import type { Claims } from './claims.ts';
import type { Column } from './column.ts';
import type { Slot } from './fields.ts';
import { ownAddresses } from './own-address.ts';
import { isTimeOfId } from './times.ts';

export interface PlatformEvidence {
  name: string;
  reason: string;
  /** The addresses are of several platforms, so each row goes by its own. */
  isMixed?: boolean;
}

const X_TIME = /^\w{3} \w{3} \d\d \d\d:\d\d:\d\d \S+ \d{4}$/;

/** Words that only one network's tools put in the names of columns. */
const OWN_WORDS: Record<string, RegExp> = {
  reddit: /\b(?:subreddit|selftext|linkid|reddit|redditor|upvote ratio|comms num)\b/,
  bluesky: /\b(?:bluesky|bsky|skeet)\b/,
  mastodon: /\b(?:mastodon|toots?|acct|spoilertext|reblogs count)\b/,
  x: /\b(?:(?:re)?tweet(?:s|ed)?|twitter|screenname|sourcetweet|rendered content)\b/,
  instagram: /^instagram\b/,
  tiktok: /^tiktok\b|\bdigg count\b/,
  youtube: /^youtube\b/,
  facebook: /^facebook\b/,
};

/** The strongest sign of a network in the names and values; undefined when there is none. */
export function platformEvidence(claims: Claims): PlatformEvidence | undefined {
  function byValues(name: string, what: string, slots: Slot[], test: (column: Column) => boolean) {
    const found = slots.map((slot) => claims.first(slot)).find((column) => column && test(column));
    return found && { name, reason: `${quote(found.written)} holds ${what}` };
  }
  function byName(...names: string[]) {
    return names.flatMap((name) => {
      const found = claims.columns.find((column) => OWN_WORDS[name].test(column.name.words.join(' ')));
      return found ? { name, reason: `it has the column ${quote(found.written)}` } : [];
    })[0];
  }
  const having = (pattern: RegExp, share: number) => (column: Column) =>
    column.shareWhere((cell) => pattern.test(cell)) > share;
  const ids = claims.first('post.id');
  const users: Slot[] = ['post.authorId', 'post.handle', 'follower.authorId', 'follower.handle'];
  return (
    byAddresses(claims) ??
    byValues('bluesky', 'at:// addresses', ['post.id'], (column) => column.holds('atUri')) ??
    byValues('bluesky', 'DIDs', users, (column) => column.holds('did')) ??
    byValues('reddit', "Reddit's ids", ['post.id', 'parent.id', 'root.id'], (column) =>
      column.holds('fullname'),
    ) ??
    byName('reddit') ??
    byThreads(claims) ??
    byValues('bluesky', "Bluesky's handles", users, having(/\.bsky\.social$/, 0.3)) ??
    byValues(
      'x',
      "the times in X's ids",
      ['post.createdAt'],
      (times) => !!ids && times.agreement(ids, isTimeOfId) > 0.5,
    ) ??
    byName('mastodon', 'x', 'bluesky', 'instagram', 'tiktok', 'youtube', 'facebook') ??
    byValues(
      'mastodon',
      'handles with a server',
      users,
      having(/^@\w+@[\w.-]+$|^\w+@(?:mastodon|mstdn)\.|^\w+@\S+\.social$/, 0.2),
    ) ??
    byValues('x', "X's way of writing times", ['post.createdAt'], having(X_TIME, 0.5)) ??
    byValues('x', 'retweets or t.co links', ['post.text'], having(/^(?:b['"])?RT @|\/\/t\.co\//, 0)) ??
    byRedditHabit(claims)
  );
}

function byAddresses(claims: Claims): PlatformEvidence | undefined {
  const platforms = ownAddresses(claims).map(({ platform }) => platform);
  const countOf = (name: string) => platforms.filter((platform) => platform === name).length;
  const [name, second] = [...new Set(platforms)].sort((a, b) => countOf(b) - countOf(a));
  // A Mastodon account that mirrors another network gives the address there.
  const isMirrored = claims.has('post.uri') && claims.first('post.text')?.holds('html');
  if (!name || isMirrored) return undefined;
  return { name, reason: "the posts' addresses say so", isMixed: second !== undefined };
}

function byThreads(claims: Claims): PlatformEvidence | undefined {
  const threads = claims.first('root.permalink');
  const name = threads?.holds('address') ? postAt(threads.filled[0])?.platform : undefined;
  return name ? { name, reason: "the threads' addresses say so" } : undefined;
}

function byRedditHabit({ columns }: Claims): PlatformEvidence | undefined {
  const has = (name: string) => columns.some((column) => column.name.words.join(' ') === name);
  const isReddit = has('score') && (has('created utc') || (has('title') && has('num comments')));
  return isReddit ? { name: 'reddit', reason: 'its columns are named as Reddit names them' } : undefined;
}
