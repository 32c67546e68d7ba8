// The last step of building: settled rows become posts, numbered in key order.
import { Presence } from '../model/facts.ts';
import type { FormerKeys } from '../model/former-keys.ts';
import type { Marks } from '../model/marks.ts';
import { POST_REFERENCES } from '../model/references.ts';
import { type Adjacency, EdgeList } from './adjacency.ts';
import { indexesWhere, sharedArray } from './arrays.ts';
import type { Corpus } from './corpus.ts';
import { buildHashtags } from './hashtag-table.ts';
import { Interner } from './interner.ts';
import { sortedInUse } from './name-columns.ts';
import type { PostColumns } from './post-columns.ts';
import type { PostTable } from './post-table.ts';
import { renumber, renumberEdges, renumbering } from './renumber.ts';
import type { UserTable } from './user-table.ts';

/** The rows of the user table by which posts named their authors and mentions. */
export interface Named {
  author: Int32Array;
  mentions: Adjacency;
}

/** Points each reference at the row that it means, and returns the rows that are held or referred to. */
export function keptRows(columns: PostColumns, rowOf: Int32Array): Uint8Array {
  const kept = new Uint8Array(columns.keys.count);
  const presence = columns.presence.view();
  for (let row = 0; row < presence.length; row++) if (presence[row] !== Presence.placeholder) kept[row] = 1;
  for (const field of POST_REFERENCES) {
    const references = renumber(columns[field].view(), rowOf);
    for (let row = 0; row < references.length; row++) {
      if (references[row] === row) references[row] = -1;
      else if (references[row] >= 0) kept[references[row]] = 1;
    }
  }
  return kept;
}

/** Replaces each author and mention by whoever was meant. Returns them as they were, if any handle was joined. */
export function resolveUsers(columns: PostColumns, users: UserTable, order: Int32Array, indexOf: Int32Array) {
  const { timeMs } = columns;
  const author = columns.author.view();
  const [sources, targets] = [columns.mentions.edges.sources.view(), columns.mentions.edges.targets.view()];
  const givenAuthors = users.hasJoins ? order.map((row) => columns.author.get(row)) : undefined;
  const givenMentions = new EdgeList();
  for (let row = 0; row < author.length; row++) {
    author[row] = users.meantBy(author[row], timeMs.get(row));
    users.keep(author[row]);
  }
  for (let edge = 0; edge < targets.length; edge++) {
    const row = sources[edge];
    if (row < 0) continue;
    const user = users.meantBy(targets[edge], timeMs.get(row));
    if (givenAuthors && user >= 0) givenMentions.add(indexOf[row], targets[edge]);
    targets[edge] = user;
    users.keep(user);
  }
  return givenAuthors && { author: givenAuthors, mentions: givenMentions.toAdjacency(order.length) };
}

export function buildPosts(
  table: PostTable,
  marks: Marks,
  order: Int32Array,
  indexOf: Int32Array,
  userIndexOf: Int32Array,
) {
  const { columns } = table;
  const count = order.length;
  const labels = table.labels.take(order, (row) => (columns.has(row) ? columns.texts.get(row) : null), marks);
  const keys = columns.keys.take(order);
  columns.keys.release();
  const { hashtags, byPost, spellings } = buildHashtags(columns.hashtags, count, indexOf);
  const urlOrder = sortedInUse(columns.urls.names, columns.urls.edges.targets.view());
  const [lang, languages] = columns.lang.takeSorted(order);
  const [forum, forums] = columns.forum.takeSorted(order);
  const reference = (field: (typeof POST_REFERENCES)[number]) =>
    renumber(columns[field].take(order), indexOf);
  const posts: Corpus['posts'] = {
    count,
    keys,
    presence: columns.presence.take(order),
    author: renumber(columns.author.take(order), userIndexOf),
    timeMs: columns.timeMs.take(order),
    texts: columns.texts.take(order),
    lang,
    forum,
    likes: columns.likes.take(order),
    reposts: columns.reposts.take(order),
    hashtags: byPost,
    spellings,
    urls: renumberEdges(columns.urls.edges, count, indexOf, renumbering(urlOrder, columns.urls.names.count)),
    mentions: renumberEdges(columns.mentions.edges, count, indexOf, userIndexOf),
    replyTo: reference('replyTo'),
    repostOf: reference('repostOf'),
    quoteOf: reference('quoteOf'),
    thread: reference('thread'),
    via: reference('via'),
    stance: columns.stance.take(order),
    weight: columns.weight.take(order),
    properties: columns.properties.take(order),
    labels,
  };
  const urls = { count: urlOrder.length, keys: columns.urls.names.take(urlOrder) };
  return { posts, hashtags, urls, languages, forums };
}

/** Those of the posts that are held. */
export function buildFormerKeys(
  formerKeys: FormerKeys,
  columns: PostColumns,
  indexOf: Int32Array,
): Corpus['formerKeys'] {
  const keys = new Interner();
  const posts: number[] = [];
  for (const [former, key] of formerKeys) {
    const row = columns.keys.find(key);
    if (row >= 0 && columns.has(row)) posts[keys.intern(former)] = indexOf[row];
  }
  const order = keys.sort(indexesWhere(keys.count, () => true));
  const post = sharedArray(Int32Array, order.length);
  post.set(order.map((former) => posts[former]));
  return { keys: keys.take(order), post };
}
