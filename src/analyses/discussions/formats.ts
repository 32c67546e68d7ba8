// A judged discussion in the forms that other tools read.
import { DirectedGraph } from 'graphology';
import { compareKeys } from '../../model/keys.ts';
import type { Stance } from '../../model/records.ts';
import type { DiscussionReport } from './schemas.ts';

export interface DiscussionDocument {
  messages: { id: string; weight: number; author?: string; message?: string; properties?: unknown }[];
  connections: { origin: string; destination: string; intention: Stance }[];
}

/** A name or a 32-bit number that answer set solvers take as it is. `id_` is kept for the others. */
const PLAIN_CONSTANT = /^(?:(?!id_|not$)[a-z]\w*|0|[1-9]\d{0,8})$/;

/** Each message's reply comes first among its connections, so that importing the document gives the same tree. */
export function discussionDocument({ results, answers }: DiscussionReport): DiscussionDocument {
  const messages = results
    .toSorted((a, b) => compareIds(a.id, b.id))
    .map(({ id, weight, author, text, properties }) => ({
      id,
      weight,
      ...(author && { author: author.handle ?? author.id }),
      ...(text !== null && { message: text }),
      ...(properties !== undefined && { properties }),
    }));
  const connections = answers
    .toSorted(
      (a, b) =>
        compareIds(a.from, b.from) ||
        Number(b.kind === 'reply') - Number(a.kind === 'reply') ||
        compareIds(a.to, b.to),
    )
    .map(({ from, to, stance }) => ({ origin: from, destination: to, intention: stance }));
  return { messages, connections };
}

/** ASPARTIX knows no weights, so only attacks that defeat are written: its grounded extension is the accepted posts. */
export function discussionApx({ results, answers }: DiscussionReport): string {
  const posts = results.map(({ id }) => `arg(${constantOf(id)}).\n`);
  const defeats = answers
    .filter((answer) => answer.defeats)
    .map(({ from, to }) => `att(${constantOf(from)},${constantOf(to)}).\n`);
  return posts.join('') + defeats.join('');
}

/** A node for each post, keyed by its id, and an edge for each answer. */
export function discussionGraph({ results, answers }: DiscussionReport): DirectedGraph {
  const graph = new DirectedGraph();
  for (const { id, author, text, createdAt, depth, missing, weight, status } of results) {
    const name = author && (author.handle ?? author.id);
    const attributes = { label: name ?? id, author: name, text, createdAt, depth, missing, weight, status };
    graph.addNode(id, withoutNulls(attributes));
  }
  answers.forEach(({ from, to, kind, source, ...answer }, index) => {
    // GEXF gives `kind` and `source` meanings of its own.
    graph.addEdgeWithKey(index, from, to, withoutNulls({ ...answer, via: kind, stanceSource: source }));
  });
  return graph;
}

/** Shorter first, so that numbers come in order. */
function compareIds(a: string, b: string): number {
  return a.length - b.length || compareKeys(a, b);
}

function constantOf(id: string): string {
  if (PLAIN_CONSTANT.test(id)) return id;
  return `id_${id.replace(/[^A-Za-z0-9]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`)}`;
}

function withoutNulls(attributes: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== null));
}
