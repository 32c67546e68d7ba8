import { type Fact, type LabelFact, type PostFact, Presence } from '../../model/facts.ts';
import { idOf, isHandleKey, platformOf } from '../../model/keys.ts';
import { postKeysOf, userKeysOf } from '../../model/references.ts';
import { standingLabels, withLabel } from '../../model/stored-labels.ts';
import type { PostChanges } from '../changes.ts';
import { changedFields, newPostRow, type PostNode, postFields } from '../node-fields.ts';
import { keysFor } from '../read.ts';
import { cypherFile } from '../statements.ts';
import type { Known } from './known.ts';
import { writePostEdges } from './post-edges.ts';
import { nodeOf, placeholder } from './post-nodes.ts';
import type { PostBatch } from './posts.ts';

export interface WrittenPosts extends PostChanges {
  /** The keys of the posts that show something else now, and of the users that they made. */
  altered: string[];
  newUsers: string[];
  /** Posts that have become placeholders. */
  cleared: string[];
  /** The element ids of nodes that have lost a relationship. */
  loosened: string[];
}

/** Writes the settled posts, and a node for each user or post that they or the `links` refer to. */
export async function writePosts(
  known: Known,
  batch: PostBatch,
  labels: LabelFact[],
  links: Fact[],
): Promise<WrittenPosts> {
  const { graph, marks } = known;
  const nodes = settledNodes(known, batch, labels);
  const cleared = batch.reopened.filter((key) => !nodes.has(key));
  const referrers = [...links, ...Array.from(nodes.values(), ({ post }) => post)];
  const referred = referrers.flatMap(postKeysOf).filter((key) => !nodes.has(key));
  await batch.read(referred);
  for (const key of referred) if (!batch.nodes.has(key)) nodes.set(key, { post: placeholder(key) });

  const before = new Map(Array.from(batch.nodes, ([key, { post }]) => [key, post]));
  const written: WrittenPosts = {
    created: [],
    changed: [],
    before,
    altered: [...cleared],
    newUsers: [],
    cleared,
    loosened: [],
  };
  const rows = { newPosts: [] as unknown[], changedPosts: [] as unknown[], seenPosts: [] as unknown[] };
  for (const [key, node] of nodes) {
    const stored = batch.nodes.get(key);
    written[stored ? 'changed' : 'created'].push(node.post);
    const fields = stored && changedFields(postFields(stored), postFields(node));
    if (stored && !fields) continue;
    if (fields?.imports && Object.keys(fields).length === 1) rows.seenPosts.push([key, fields.imports]);
    else {
      written.altered.push(key);
      if (fields) rows.changedPosts.push({ ...fields, key });
      else rows.newPosts.push(newPostRow(node));
    }
  }
  const users = new Set(referrers.flatMap(userKeysOf).filter((key) => !known.userNodes.has(key)));
  const referredUsers = Array.from(users, (key) => [
    key,
    idOf(key),
    platformOf(key),
    isHandleKey(key) ? idOf(key).slice(1) : null,
  ]);
  // A transaction runs its statements in order, so the edges can be packed while Neo4j writes the nodes.
  const [loosened, newUsers, , edges] = await Promise.all([
    keysFor(
      graph,
      cleared.map((key) => [key, marks.fateOfPost(key) !== undefined]),
      cypherFile('store/clear-posts'),
    ),
    keysFor(graph, referredUsers, cypherFile('store/write-referred-users')),
    Object.values(rows).some((list) => list.length > 0) && graph.run(cypherFile('store/write-nodes'), rows),
    writePostEdges(graph, [...written.created, ...written.changed], before),
  ]);
  const altered = [...written.altered, ...edges.altered];
  return { ...written, altered, newUsers, loosened: [...loosened, ...edges.loosened] };
}

function settledNodes({ marks }: Known, batch: PostBatch, given: LabelFact[]): Map<string, PostNode> {
  const nodes = new Map<string, PostNode>();
  for (const posts of batch.settled.values()) {
    for (const settled of posts) {
      const { post } = settled;
      post.labels = standingLabels(labelsFor(post, batch.nodes.get(post.key)?.post), marks);
      nodes.set(post.key, nodeOf(settled, posts.length > 1));
    }
  }
  for (const label of given) {
    const post = nodes.get(label.post)?.post;
    if (post) post.labels = standingLabels(withLabel(post.labels, label), marks);
  }
  return nodes;
}

/** A label stands for as long as the text that it was made for. */
function labelsFor(post: PostFact, stored: PostFact | undefined): string | undefined {
  return stored && stored.presence !== Presence.placeholder && stored.text === post.text
    ? stored.labels
    : undefined;
}
