// The schema visits every field that a record may have, and copies it. The usual records have few, of simple types.
import type { Payload } from './payload.ts';

type Kind = 'id' | 'text' | 'count' | 'list';

/** Each field of the kind `id` is required. */
function shape(fields: Record<string, Kind>) {
  const kinds = new Map<string, Kind>(Object.entries({ type: 'text', platform: 'text', ...fields }));
  return { kinds, ids: Object.values(fields).filter((kind) => kind === 'id').length };
}

const SHAPES = new Map<unknown, ReturnType<typeof shape>>([
  [
    'post',
    shape({
      id: 'id',
      authorId: 'text',
      createdAt: 'text',
      text: 'text',
      lang: 'text',
      likes: 'count',
      reposts: 'count',
      hashtags: 'list',
      urls: 'list',
      mentions: 'list',
      replyTo: 'text',
      repostOf: 'text',
      quoteOf: 'text',
      thread: 'text',
      via: 'text',
      forum: 'text',
    }),
  ],
  [
    'user',
    shape({ id: 'id', handle: 'text', name: 'text', followers: 'count', following: 'count', posts: 'count' }),
  ],
  ['follow', shape({ followerId: 'id', followeeId: 'id' })],
  ['like', shape({ userId: 'id', postId: 'id' })],
]);

/** True only for a value that `recordShapes` would give back unchanged. */
export function isPlainRecord(value: Payload): boolean {
  const known = SHAPES.get(value.type);
  if (!known) return false;
  let missing = known.ids;
  for (const field in value) {
    const kind = known.kinds.get(field);
    if (!isOfKind(value[field], kind)) return false;
    if (kind === 'id') missing--;
  }
  return missing === 0;
}

function isOfKind(held: unknown, kind: Kind | undefined): boolean {
  if (typeof held === 'string') return kind === 'text' || (kind === 'id' && held !== '');
  if (typeof held === 'number') return kind === 'count' && Number.isFinite(held);
  return kind === 'list' && Array.isArray(held) && held.every((item) => typeof item === 'string');
}
