import { degreeOf, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { postsByAuthor } from '../../corpus/indexes.ts';
import { stringAt } from '../../corpus/strings.ts';
import { parseOptions } from '../../model/options.ts';
import { topPosts, totalsOf } from '../evidence.ts';
import { findUser, usersLike } from '../lookup.ts';
import { topOf } from '../ranking.ts';
import { describeHashtag, describeUser } from '../rows.ts';
import {
  type ProfileOptions,
  type ProfileReport,
  profileOptions,
  type UsersOptions,
  type UsersReport,
  usersOptions,
} from './schemas.ts';

const TOP_POSTS = 5;

/** Users by the start of their handle, then by near spelling. An empty query gives the most active. */
export function searchUsers(corpus: Corpus, input: UsersOptions = {}): UsersReport {
  const options = parseOptions(usersOptions, input);
  const results = usersLike(corpus, options.query, options.limit).map((user) =>
    describeProfile(corpus, user),
  );
  return { results, options, warnings: [] };
}

/** One user, the hashtags that they post most, and their best received posts. */
export function userProfile(corpus: Corpus, input: ProfileOptions): ProfileReport {
  const options = parseOptions(profileOptions, input);
  const user = findUser(corpus, options.user);
  const originals = rowOf(postsByAuthor(corpus), user).filter((post) => corpus.posts.repostOf[post] < 0);
  const byTag = new Map<number, number[]>();
  for (const post of originals) {
    for (const tag of rowOf(corpus.posts.hashtags, post))
      if (!byTag.get(tag)?.push(post)) byTag.set(tag, [post]);
  }
  const postsWith = (tag: number) => byTag.get(tag) ?? [];
  const results = topOf(byTag.keys(), options.limit, (tag) => postsWith(tag).length).map(({ index }) => ({
    ...describeHashtag(corpus, index),
    ...totalsOf(corpus, postsWith(index)),
  }));
  const profile = { user: describeProfile(corpus, user), topPosts: topPosts(corpus, originals, TOP_POSTS) };
  return { results, ...profile, options, warnings: [] };
}

function describeProfile(corpus: Corpus, user: number): ProfileReport['user'] {
  const { names, followers, following } = corpus.users;
  return {
    ...describeUser(corpus, user),
    name: stringAt(names, user) || null,
    followers: Number.isNaN(followers[user]) ? null : followers[user],
    following: Number.isNaN(following[user]) ? null : following[user],
    storedPosts: degreeOf(postsByAuthor(corpus), user),
  };
}
