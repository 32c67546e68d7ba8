import { rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { postsByAuthor } from '../../corpus/indexes.ts';
import { stringAt } from '../../corpus/strings.ts';
import { quote } from '../../model/errors.ts';
import { parseOptions } from '../../model/options.ts';
import { analysisHint } from '../../model/wording.ts';
import { topPosts, totalsOf } from '../evidence.ts';
import { type Filter, isFiltered, visiblePosts } from '../filter.ts';
import { findUser, usersLike } from '../lookup.ts';
import { topOf } from '../ranking.ts';
import { describeHashtag, describeUser } from '../rows.ts';
import { namesWithin } from './names-within.ts';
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
  const postsOf = postsWithin(corpus, options);
  const counts: number[] = [];
  const countOf = (user: number) => (counts[user] ??= postsOf(user).length);
  const found = namesWithin(options, (limit) => usersLike(corpus, options.query, limit), countOf);
  const results = found.map((user) => describeProfile(corpus, user, countOf(user)));
  const which = options.query === '' ? 'has a handle' : `has a handle like ${quote(options.query)}`;
  const why = `No user ${isFiltered(options) ? 'with a post that passes the filters ' : ''}${which}.`;
  return { results, options, warnings: results.length > 0 ? [] : [why] };
}

/** One user, the hashtags that they post most, and their best received posts. */
export function userProfile(corpus: Corpus, input: ProfileOptions): ProfileReport {
  const options = parseOptions(profileOptions, input);
  const user = findUser(corpus, options.user);
  const posts = postsWithin(corpus, options)(user);
  const originals = posts.filter((post) => corpus.posts.repostOf[post] < 0);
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
  const profile = {
    user: describeProfile(corpus, user, posts.length),
    topPosts: topPosts(corpus, originals, TOP_POSTS),
  };
  const theirs = analysisHint('posts', { match: `from:${profile.user.handle ?? profile.user.id}` });
  const why =
    originals.length > 0
      ? `These posts have no hashtag. To read them, try ${theirs}.`
      : 'This user has no original post here.';
  return { results, ...profile, options, warnings: results.length > 0 ? [] : [why] };
}

function postsWithin(corpus: Corpus, filter: Filter): (user: number) => Int32Array {
  const all = (user: number) => rowOf(postsByAuthor(corpus), user);
  const visible = isFiltered(filter) ? visiblePosts(corpus, filter) : undefined;
  return visible ? (user) => all(user).filter((post) => visible[post]) : all;
}

function describeProfile(corpus: Corpus, user: number, storedPosts: number): ProfileReport['user'] {
  const { names, followers, following } = corpus.users;
  return {
    ...describeUser(corpus, user),
    name: stringAt(names, user) || null,
    followers: Number.isNaN(followers[user]) ? null : followers[user],
    following: Number.isNaN(following[user]) ? null : following[user],
    storedPosts,
  };
}
