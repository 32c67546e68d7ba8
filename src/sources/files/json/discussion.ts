// `{messages, connections}`: one discussion, which `export` writes back as it came.
import { quote, SwaygraphError } from '../../../model/errors.ts';
import type { SocialRecord, Stance } from '../../../model/records.ts';
import {
  identifierOf,
  numberOf,
  objectAt,
  type Payload,
  requiredId,
  stringOf,
} from '../../networks/payload.ts';
import type { JsonFormat } from './format.ts';

const INTENTIONS = new Map<unknown, Stance>([
  ['attack', 'attack'],
  ['support', 'support'],
  ['none', 'none'],
  ['noone', 'none'],
]);

export const discussion: JsonFormat = {
  name: 'discussion JSON',
  matches: (value) => Array.isArray(value.messages) && Array.isArray(value.connections),
  omits: ['text', 'time', 'author', 'counts'],
  read(value, line, reading) {
    const messages = [value.messages].flat().map((message) => objectAt(message));
    const tree = new ReplyTree(messages.flatMap(({ id }) => identifierOf(id) ?? []));
    for (const message of messages) reading.row(line, () => messageRecords(message));
    for (const connection of [value.connections].flat()) {
      reading.row(line, () => [connectionRecord(objectAt(connection), tree)]);
    }
    reading.note('rows that are connections', [value.connections].flat().length);
    // With no stance, a reply only says that an unconnected message is part of the discussion.
    const [root, ...others] = tree.roots;
    reading.attempt(line, () => others.map((id) => ({ type: 'post', id, context: true, replyTo: root })));
  },
};

function messageRecords(message: Payload): SocialRecord[] {
  const id = requiredId(message.id, 'a message');
  const weight = numberOf(message.weight);
  if (weight === undefined && (message.weight ?? null) !== null) {
    throw new SwaygraphError('input', `the weight of message ${quote(id)} is not a number`);
  }
  const handle = identifierOf(message.author);
  const authorId = handle && `@${handle}`;
  // Having properties, even null, marks a post whose connections are all given.
  const properties = message.properties ?? null;
  const post: SocialRecord = {
    type: 'post',
    id,
    authorId,
    text: stringOf(message.message),
    mentions: [],
    weight,
    properties,
  };
  return authorId ? [post, { type: 'user', id: authorId }] : [post];
}

function connectionRecord({ origin, destination, intention }: Payload, tree: ReplyTree): SocialRecord {
  const [fromId, toId] = [origin, destination].map((end) => requiredId(end, "a connection's end"));
  const stance = INTENTIONS.get(stringOf(intention)?.toLowerCase());
  const name = `the connection from ${quote(fromId)} to ${quote(toId)}`;
  if (!stance) throw new SwaygraphError('input', `${name} needs an intention: attack, support or none`);
  if (!tree.has(fromId) || !tree.has(toId))
    throw new SwaygraphError('input', `${name} names a message that is not there`);
  if (!tree.attach(fromId, toId)) return { type: 'answer', fromId, toId, stance };
  return { type: 'post', id: fromId, context: true, replyTo: toId, stance };
}

/** Gives each message at most one parent, and forms no loop. */
class ReplyTree {
  readonly roots: Set<string>;
  /** Some ancestor of each message, or itself for a root. */
  private readonly above: Map<string, string>;

  constructor(ids: string[]) {
    this.roots = new Set(ids);
    this.above = new Map(ids.map((id) => [id, id]));
  }

  has(id: string): boolean {
    return this.above.has(id);
  }

  attach(child: string, parent: string): boolean {
    if (!this.roots.has(child) || this.rootOf(parent) === child) return false;
    this.above.set(child, parent);
    return this.roots.delete(child);
  }

  /** Halves the path as it climbs, which keeps long chains cheap. */
  private rootOf(id: string): string {
    let node = id;
    while (!this.roots.has(node)) {
      const grandparent = this.above.get(this.above.get(node) as string) as string;
      this.above.set(node, grandparent);
      node = grandparent;
    }
    return node;
  }
}
