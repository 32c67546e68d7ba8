import { isPayload, type Payload } from '../../networks/payload.ts';
import type { Judgement } from '../columns/judge.ts';
import { answersIn } from '../tables/object-rows.ts';
import { isFrame, itemsOf } from './collections.ts';
import { judgeAlone } from './trial.ts';

/** Objects that use data as keys would have no end of shapes. */
const MAX_REMEMBERED_SHAPES = 200;

type Role = 'row' | 'page' | 'account';

/** Tells a page of items from a row that has lists of its own, such as its pictures. Objects with the same keys are alike. */
export function pageReader(
  isNetworkItem: (item: Payload) => boolean,
): (value: Payload) => unknown[] | undefined {
  const roles = new Map<string, Role>();
  return (value) => {
    const items = itemsOf(value);
    if (!items) return undefined;
    const [first] = items;
    if (Object.keys(value).length === 1 || isFrame(value)) return items;
    const shape = `${Object.keys(value)} ${items.length > 0}`;
    const role = roles.get(shape) ?? roleOf(value, isPayload(first) ? first : {}, isNetworkItem);
    if (roles.size < MAX_REMEMBERED_SHAPES) roles.set(shape, role);
    if (role !== 'account') return role === 'page' ? items : undefined;
    const user = Object.fromEntries(Object.entries(value).filter(([, held]) => !Array.isArray(held)));
    return items.map((item) => (isPayload(item) ? { user, ...item } : item));
  };
}

function roleOf(value: Payload, item: Payload, isNetworkItem: (item: Payload) => boolean): Role {
  const outer = judgeAlone(value);
  const { kind } = outer.layout;
  const hasText = outer.claims.in('post.text').some(({ column, isGuess }) => !isGuess && !column.isEmpty);
  if (kind === 'posts' && (hasText || answersIn(value))) return 'row';
  const inner = judgeAlone(item);
  if (kind !== 'unknown' && inner.layout.kind === 'unknown' && !isNetworkItem(item)) return 'row';
  // An account with its posts names their author once.
  return inner.layout.kind === 'posts' && hasAuthor(outer) && !hasAuthor(inner) ? 'account' : 'page';
}

function hasAuthor({ claims }: Judgement): boolean {
  return claims.has('post.handle', 'post.authorId');
}
