import { parseMap, plainName } from './column-map.ts';
import { EMBEDDED_PREFIXES, FOLLOW_SYNONYMS, POST_SYNONYMS, TOOL_MARKS } from './synonyms.ts';

/** For each field, the columns that may hold it. A row's first filled one counts. */
export type PostColumns = Record<keyof typeof POST_SYNONYMS, number[]>;

/** From a name to a column's index. */
type Columns = Map<string, number>;

export interface Layout {
  kind: 'posts' | 'users' | 'follows' | 'Reddit' | 'Mastodon' | 'Bluesky' | 'unknown';
  tool?: string;
  post: PostColumns;
  reposted: PostColumns;
  quoted: PostColumns;
  follow: Record<keyof typeof FOLLOW_SYNONYMS, number[]>;
  /** Every column from which a repost's original is read. */
  ofOriginal: number[];
  /** The fields that `--map` places in a column that is not there. */
  missing: string[];
}

export function layoutOf(header: string[], pairs?: string[]): Layout {
  const names = header.map(plainName);
  const mapped = new Map<string, number>();
  const missing: string[] = [];
  for (const [field, column] of parseMap(pairs)) {
    const index = header.includes(column) ? header.indexOf(column) : names.indexOf(plainName(column));
    if (index < 0) missing.push(column);
    else mapped.set(field, index);
  }
  const free = new Map(names.map((name, index) => [name, index] as const).reverse());
  for (const index of mapped.values()) free.delete(names[index]);

  const post = find(POST_SYNONYMS, free);
  const follow = find(FOLLOW_SYNONYMS, free);
  const reposted = find(POST_SYNONYMS, unprefixed(free, EMBEDDED_PREFIXES.reposted));
  const quoted = find(POST_SYNONYMS, unprefixed(free, EMBEDDED_PREFIXES.quoted));
  for (const [field, index] of [
    ['repostOf', free.get('repostof')],
    ['quoteOf', free.get('quoteof')],
    ...mapped,
  ] as const) {
    if (index === undefined) continue;
    if (field === 'repostOf') reposted.id = [index];
    else if (field === 'quoteOf') quoted.id = [index];
    else Object.assign(field in follow ? follow : post, { [field]: [index] });
  }
  for (const columns of [post, reposted, quoted]) separate(columns, names, mapped);
  inferFromCompany(post, follow, names, free);
  const tool = Object.entries(TOOL_MARKS).find(([, mark]) => free.has(mark))?.[0];
  const layout = {
    tool,
    post,
    reposted,
    quoted,
    follow,
    missing,
    ofOriginal: originalColumns(post, reposted),
  };
  return { ...layout, kind: kindOf(layout, free, mapped) };
}

/** Names that start with one of the prefixes, without it. */
function unprefixed(free: Columns, prefixes: string): Columns {
  const names = new Map<string, number>();
  for (const prefix of prefixes.split(' ').reverse()) {
    for (const [name, index] of free)
      if (name.startsWith(prefix)) names.set(name.slice(prefix.length), index);
  }
  return names;
}

function find<Field extends string>(synonyms: Record<Field, string[]>, free: Columns) {
  const columns = {} as Record<Field, number[]>;
  for (const field in synonyms) {
    columns[field] = synonyms[field].filter((name) => free.has(name)).map((name) => free.get(name) as number);
  }
  return columns;
}

function originalColumns(post: PostColumns, reposted: PostColumns): number[] {
  const { text, lang, likes, reposts, hashtags, urls, mentions, mentionIds, references, platform } = post;
  const shown = [text, lang, likes, reposts, hashtags, urls, mentions, mentionIds, references, platform];
  return [...Object.values(reposted), ...shown, reposted.createdAt.length > 0 ? [] : post.createdAt].flat();
}

/** Settles the names that mean one thing alone and another beside a better column. */
function separate(columns: PostColumns, names: string[], mapped: Columns): void {
  // `user_name` and `author_name` are the handle only when nothing else is.
  columns.handle = columns.handle.slice(0, 1);
  if (columns.handle.length + columns.authorId.length === 0) columns.handle = columns.name.slice(0, 1);
  columns.name = columns.name.filter((index) => index !== columns.handle[0]);
  if (!mapped.has('createdAt') && names[columns.createdAt[0]] !== 'date') columns.timeOfDay = [];
  columns.createdAt = columns.createdAt.filter((index) => !columns.timeOfDay.includes(index));
}

/** What some columns mean only in the company of others. */
function inferFromCompany(post: PostColumns, follow: Layout['follow'], names: string[], free: Columns): void {
  // `source` is the posting app, except in tables that describe an account and name it nowhere else.
  if (post.handle.length + post.authorId.length === 0 && free.has('verified'))
    post.handle = [free.get('source') ?? []].flat();
  // In a table of profiles, `tweets` is a count.
  if (names[post.text[0]] === 'tweets' && post.followers.length > 0 && post.createdAt.length === 0) {
    [post.posts, post.text, post.likes] = [post.text, [], []];
  }
  // `user,follower` and `user,friend` name one end of a follow, and leave the other to be understood.
  if (names.length === 2 && follow.follower.length + follow.followee.length === 1) {
    follow[follow.follower.length > 0 ? 'followee' : 'follower'] = [...post.authorId, ...post.handle];
  }
}

function kindOf(
  { post, follow, reposted }: Omit<Layout, 'kind'>,
  free: Columns,
  mapped: Columns,
): Layout['kind'] {
  if (mapped.has('text')) return 'posts';
  if (mapped.has('follower') && follow.followee.length > 0) return 'follows';
  const has = (...fields: number[][]) => fields.some((columns) => columns.length > 0);
  const isReddit = ['subreddit', 'linkid', 'selftext'].some((name) => free.has(name));
  if (isReddit && free.has('id') && ['body', 'title'].some((name) => free.has(name))) return 'Reddit';
  if (free.has('content') && free.has('reblogscount') && (free.has('account') || free.has('accountacct')))
    return 'Mastodon';
  if (free.has('uri') && (free.has('record') || free.has('recordtext'))) return 'Bluesky';
  const hasAuthor = has(post.authorId, post.handle);
  if (has(post.text) && (hasAuthor || has(post.id, post.createdAt, post.permalink))) return 'posts';
  if (has(follow.follower) && has(follow.followee)) return 'follows';
  if (has(post.id) && hasAuthor && has(post.hashtags, post.replyTo, reposted.id)) return 'posts';
  const isProfile =
    has(post.followers) || (has(post.id, post.authorId) && has(post.handle) && has(post.name));
  return isProfile && (hasAuthor || has(post.id)) && !has(post.likes, post.reposts) ? 'users' : 'unknown';
}
