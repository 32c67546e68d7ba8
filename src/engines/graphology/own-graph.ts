// A caller's own graphology graph, read as records so that it is checked and cleaned as any other input is.
import type { AbstractGraph, Attributes } from 'graphology-types';
import { quote, SwaygraphError } from '../../model/errors.ts';
import type { SocialRecord } from '../../model/records.ts';

const FIELDS = new Map([
  ['user', ['platform', 'handle', 'followers']],
  ['post', ['platform', 'createdAt', 'text', 'lang', 'forum', 'likes', 'reposts']],
]);
const USUAL_TYPES = new Map([
  ['user', 'POSTS'],
  ['hashtag', 'TAGS'],
  ['url', 'CONTAINS'],
]);
const REFERENCES = new Map([
  ['RETWEETS', 'repostOf'],
  ['QUOTES', 'quoteOf'],
  ['REPLY_TO', 'replyTo'],
]);

/** Nodes and edges of other types are passed over. */
export function recordsOf(graph: AbstractGraph): SocialRecord[] {
  const records: Attributes[] = [];
  graph.forEachNode((node, attributes) => {
    const fields = FIELDS.get(attributes.type)?.map((field) => [field, attributes[field] ?? undefined]);
    if (!fields) return;
    const record = { type: attributes.type, id: attributes.id ?? node, ...Object.fromEntries(fields) };
    records.push(record);
    if (record.type === 'post') records.push(...addEdges(graph, node, record));
  });
  if (records.some(({ type }) => type === 'post')) return records as SocialRecord[];
  throw new SwaygraphError('input', 'The graph has no posts: no node has the attribute type: "post".');
}

/** Fills the post in from its edges, and returns its likes. */
function addEdges(graph: AbstractGraph, node: string, post: Attributes): Attributes[] {
  const likes: Attributes[] = [];
  Object.assign(post, { hashtags: [], urls: [], mentions: [] });
  graph.forEachEdge(node, (edge, attributes, source) => {
    const other = graph.opposite(node, edge);
    const { type: kind, id = other, name = other, url = other } = graph.getNodeAttributes(other);
    const type = attributes.type ?? USUAL_TYPES.get(kind);
    const reference = REFERENCES.get(type);
    if (type === 'TAGS') post.hashtags.push(name);
    else if (type === 'CONTAINS') post.urls.push(url);
    else if (type === 'MENTIONS') post.mentions.push(id);
    else if (type === 'LIKES')
      likes.push({ type: 'like', platform: post.platform, userId: id, postId: post.id });
    else if (reference && source === node) post[reference] = id;
    else if (type === 'POSTS') {
      post.authorId ??= id;
      if (post.authorId === id) return;
      const remedy = 'Give any other edge between a user and a post a type, such as LIKES or MENTIONS.';
      throw new SwaygraphError('input', `The post ${quote(node)} has two authors. ${remedy}`);
    }
  });
  return likes;
}
