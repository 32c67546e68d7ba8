import { unexplained } from './by-values.ts';
import { type Claims, MAPPED } from './claims.ts';
import type { Column } from './column.ts';
import { isSamePost } from './row-subject.ts';

/** Of two columns that may be the parent and agree only for some rows, the one with fewer values is the thread. */
export function preferNearestParent(claims: Claims): void {
  const [first] = claims.in('parent.id');
  if (!first || first.score === MAPPED || claims.has('root.id')) return;
  const others = [
    ...claims
      .in('parent.id')
      .slice(1)
      .map(({ column }) => column),
    ...claims.free().filter((column) => claims.refusalOf(column)?.slot === 'parent.id'),
    ...unexplained(claims, 'id').filter(
      (column) => column.says('post') && column.variety < first.column.variety && column.isMostlyFilled,
    ),
  ];
  const second = others.find((column) => {
    const agreement = first.column.agreement(column, isSamePost);
    return agreement > 0 && agreement < 1;
  });
  if (!second) return;
  const values = ({ filled }: Column) => new Set(filled).size;
  const [root, parent] = [first.column, second].sort((a, b) => values(a) - values(b));
  if (values(root) === values(parent)) return;
  claims.grant({
    column: root,
    slot: 'root.id',
    score: 0,
    reason: 'it names fewer posts than the parents are',
  });
  claims.grant({ column: parent, slot: 'parent.id', score: 0, reason: 'its name' }, true);
}
