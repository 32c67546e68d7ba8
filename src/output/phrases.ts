// What the dashboard and the report both say about an answer. The dashboard bundles this file.
import type { Discounted } from '../analyses/coordination/discount-schemas.ts';
import type { JointAction } from '../analyses/coordination/schemas.ts';
import type { StreamStatus } from '../live/schemas.ts';
import { counted, formatDuration, formatMinute, listed, nameOf } from './display.ts';

export const METHODS: Record<string, { name: string; about: string }> = {
  topic: {
    name: 'Topic share',
    about: 'Each user’s share of the reposts, likes and followers in this topic.',
  },
  pagerank: {
    name: 'PageRank',
    about: 'Who is reposted, quoted, answered or mentioned in this topic, above all by others who are.',
  },
  learned: {
    name: 'Learned',
    about: 'A model’s forecast of each user’s share of the hashtag’s coming likes and reposts.',
  },
  followers: { name: 'Followers', about: 'The topic’s authors by follower count, whatever they said.' },
  account: {
    name: 'Account',
    about: 'The topic’s authors by how active and how followed they are in general.',
  },
};

export const LINK_SCORES: Record<string, string> = {
  mean: 'By the reposts and likes of an average post that carries it.',
  total: 'By the reposts and likes of all posts that carry it.',
};

export const ABOUT_TERMS = 'The words, phrases and hashtags that set these posts apart from the others.';
export const NOT_INTENT = 'That shows timing and not intent: colleagues and fans act together too.';

export const DEEDS: Record<JointAction['kind'], string> = {
  repost: 'reposted the same post',
  link: 'posted the same link',
  text: 'posted the same words',
  hashtags: 'used the same hashtags',
  reply: 'answered the same post',
};

export function aboutCommunities(over: unknown): string {
  return over === 'reposts'
    ? 'Accounts that repost one another more than they do the rest.'
    : 'Accounts that repost, answer, quote or mention one another more than they do the rest.';
}

/** As in "5 accounts posted the same link within 12 seconds". */
export function describeAction({ kind, accounts, start, end }: JointAction): string {
  const spanMs = Math.max(1000, Date.parse(end) - Date.parse(start));
  return `${counted(accounts, 'account')} ${DEEDS[kind]} within ${formatDuration(spanMs)}`;
}

export function sharedText({ shared, original }: JointAction): string {
  if (!original) return shared;
  return original.text ? `${nameOf(original.author)}: ${original.text}` : `Post ${shared}`;
}

export function describeDiscount({ accounts, posts, reposts, likes, dropped }: Discounted): string {
  const theirs = listed([counted(posts, 'post'), counted(reposts, 'repost'), counted(likes, 'like')]);
  const fallen = dropped.map(({ name, previousRank, rank }) =>
    rank === null
      ? `${name} was number ${previousRank} and is gone.`
      : `${name} fell from ${previousRank} to ${rank}.`,
  );
  return [`Without the ${theirs} of ${counted(accounts, 'account')} that acted together.`, ...fallen].join(
    ' ',
  );
}

export function describeGap({ since, until, cause }: StreamStatus['gaps'][number]): string {
  return `Posts may be missing from ${formatMinute(since)} to ${until ? formatMinute(until) : 'now'}: ${cause}`;
}
