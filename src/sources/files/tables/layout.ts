import { quote, SwaygraphError } from '../../../model/errors.ts';
import type { Reading } from '../reading.ts';
import { EMBEDDED_PREFIXES, FOLLOW_SYNONYMS, POST_SYNONYMS, TOOL_MARKS } from './synonyms.ts';

/** For each field, the columns that may hold it. A row's first filled one counts. */
export type PostColumns = Record<keyof typeof POST_SYNONYMS, number[]>;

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

const MAPPABLE =
  `id text createdAt authorId handle name lang likes reposts hashtags urls mentions replyTo repostOf
  quoteOf stance permalink followers following posts follower followee`.split(/\s+/);
const MAP_ALIASES: Record<string, string> = {
  author: 'handle',
  user: 'handle',
  time: 'createdAt',
  date: 'createdAt',
};

export function plainName(column: string): string {
  return column.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** From field to column, for the pairs of `--map`. */
export function parseMap(pairs: string[] = []): Map<string, string> {
  return new Map(
    pairs.map((pair) => {
      const [written, column] = pair.split(/=(.*)/s);
      const name = plainName(written);
      const field = MAPPABLE.find((known) => plainName(known) === name || known === MAP_ALIASES[name]);
      if (field) return [field, column];
      throw new SwaygraphError('usage', `--map: ${quote(written)} is no field; use ${MAPPABLE.join(', ')}`);
    }),
  );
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
  // `source` is the posting app, except in tables that describe an account and name it nowhere else.
  if (post.handle.length + post.authorId.length === 0 && free.has('verified'))
    post.handle = [free.get('source') ?? []].flat();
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
  return { ...layout, kind: mapped.has('follower') ? 'follows' : kindOf(layout, free) };
}

/** Names that start with one of the prefixes, without it. */
function unprefixed(free: Map<string, number>, prefixes: string): Map<string, number> {
  const names = new Map<string, number>();
  for (const prefix of prefixes.split(' ').reverse()) {
    for (const [name, index] of free)
      if (name.startsWith(prefix)) names.set(name.slice(prefix.length), index);
  }
  return names;
}

function find<Field extends string>(synonyms: Record<Field, string[]>, free: Map<string, number>) {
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
function separate(columns: PostColumns, names: string[], mapped: Map<string, number>): void {
  // `user_name` and `author_name` are the handle only when nothing else is.
  columns.handle = columns.handle.slice(0, 1);
  if (columns.handle.length + columns.authorId.length === 0) columns.handle = columns.name.slice(0, 1);
  columns.name = columns.name.filter((index) => index !== columns.handle[0]);
  if (!mapped.has('createdAt') && names[columns.createdAt[0]] !== 'date') columns.timeOfDay = [];
  columns.createdAt = columns.createdAt.filter((index) => !columns.timeOfDay.includes(index));
}

function kindOf({ post, follow, reposted }: Omit<Layout, 'kind'>, free: Map<string, number>): Layout['kind'] {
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

/** Names the format, and warns of what will be missing from the graph. */
export function announce({ kind, tool, post, missing }: Layout, container: string, reading: Reading): void {
  reading.recognise(`${tool ?? kind} ${container}`);
  for (const column of missing)
    reading.warn(`--map names the column ${quote(column)}, which it does not have`);
  if (kind === 'posts' && [post.authorId, post.handle, post.permalink].flat().length === 0) {
    reading.warn('no column is known to hold the author; name it with --map handle=COLUMN');
  }
}

export function unknownColumns(header: string[], { missing }: Layout): string {
  const shown = header.slice(0, 40).map(quote).join(', ') + (header.length > 40 ? ', …' : '');
  if (missing.length > 0) return `--map names ${quote(missing[0])}, but its columns are ${shown}`;
  return `its columns (${shown}) are not known as posts, users or follows; name them, as in --map text=COLUMN --map handle=COLUMN --map createdAt=COLUMN, or --map follower=COLUMN --map followee=COLUMN`;
}
