import type { History } from '../../corpus/history.ts';
import { postFact } from '../../corpus/to-facts.ts';
import { Presence } from '../../model/facts.ts';
import { mergePosts } from '../../model/merge.ts';
import { baseKeyOf } from '../../model/shared-ids.ts';
import { nodeOf } from '../merge/post-nodes.ts';
import { postFields } from '../node-fields.ts';
import type { Parameters } from '../values.ts';
import { count, decimal, time } from './cells.ts';
import type { GraphFiles } from './graph-files.ts';

const COLON = 0x3a;
const COLUMNS = [
  ...['key', 'platform', 'id', 'placeholder:boolean', 'context:boolean', 'imports:long[]'],
  ...['createdAt:datetime', 'likes:long', 'reposts:long', 'givenWeight:double'],
  ...['text', 'lang', 'forum', 'properties', 'modelLabels'],
  ...['editedAt:datetime', 'formerIds:string[]', 'named:string[]', 'sightings'],
];
const NO_FIELDS: Parameters = {};

/** Most posts go from the corpus's columns to the file without becoming an object. */
export function writePostNodes(files: GraphFiles, history: History, importId: number): number {
  const { posts, languages, forums, formerKeys } = history.corpus;
  const { bytes, offsets } = posts.keys;
  const [langs, forumNames] = [languages, forums].map((names) => names.map((name) => Buffer.from(name)));
  const renamed = new Set(formerKeys.post);
  const imports = String(importId);
  return files.nodes('Tweet', COLUMNS, (next) => {
    for (let post = 0; post < posts.count; post++) {
      const isPlaceholder = posts.presence[post] === Presence.placeholder;
      const colon = bytes.indexOf(COLON, offsets[post]);
      const csv = next()
        .text(posts.keys, post)
        .utf8(bytes, offsets[post], colon)
        .utf8(bytes, colon + 1, offsets[post + 1])
        .plain(isPlaceholder ? 'true' : '')
        .plain(posts.presence[post] === Presence.context ? 'true' : '')
        .plain(isPlaceholder ? '' : imports)
        .plain(time(posts.timeMs[post]))
        .plain(count(posts.likes[post]))
        .plain(count(posts.reposts[post]))
        .plain(decimal(posts.weight[post]))
        .text(posts.texts, post)
        .bytes(posts.lang[post] < 0 ? undefined : langs[posts.lang[post]])
        .bytes(posts.forum[post] < 0 ? undefined : forumNames[posts.forum[post]])
        .text(posts.properties, post)
        .text(posts.labels, post);
      const isWhole = isPlaceholder || (history.showsPostWhole(post) && !renamed.has(post));
      const rest = isWhole ? NO_FIELDS : fieldsFromSightings(history, post);
      csv.plain(time(rest.editedAt as number)).fields(rest);
    }
  });
}

function fieldsFromSightings(history: History, index: number): Parameters {
  const sightings = history.sightingsOfPost(index).filter((fact) => fact.type === 'post');
  const { key, author, formerKeys, mentions: shown } = postFact(history.corpus, index);
  const merged = sightings.reduce(mergePosts);
  // The corpus has the mentions in an order of its own, and `nodeOf` would take that for a difference.
  const meant = new Set(shown);
  const isAsGiven = merged.mentions.length === meant.size && merged.mentions.every((user) => meant.has(user));
  const post = { ...merged, key, author, formerKeys, mentions: isAsGiven ? merged.mentions : shown };
  return postFields(nodeOf({ post, sightings }, history.isShared(baseKeyOf(key))));
}
