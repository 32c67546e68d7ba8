// Columns that name other posts, under a name that no pattern knows.
import { kindNamed } from '../tables/labels.ts';
import { unexplained } from './by-values.ts';
import type { Claims } from './claims.ts';
import type { Column } from './column.ts';
import type { Slot } from './fields.ts';

const LINKS: [Slot, ...string[]][] = [
  ['parent.id', 'parent'],
  ['reposted.id', 'repost', 'reposted'],
  ['quoted.id', 'quoted'],
];
const RELATIONS = ['root', 'reposter', ...LINKS.flatMap(([, ...concepts]) => concepts)];

/** Only some rows refer to another post. */
export function namesPosts(column: Column): boolean {
  return column.filled.length < column.cells.length && (column.holds('postId') || column.holds('address'));
}

export function claimLinks(claims: Claims): void {
  guessNamedLinks(claims);
  claimLinksOfKinds(claims);
}

/** Whatever else its name says, as in `repost_subject_uri`. */
function guessNamedLinks(claims: Claims): void {
  for (const [slot, ...concepts] of LINKS) {
    if (claims.first(slot)?.isEmpty === false || claims.has(slot.replace('.id', '.permalink') as Slot))
      continue;
    const others = RELATIONS.filter((relation) => !concepts.includes(relation));
    const column = claims
      .free()
      .find(
        (one) =>
          one.says(...concepts) &&
          !one.says(...others, 'user', 'other', 'mention', 'urls', 'expanded') &&
          !claims.refusalOf(one) &&
          namesPosts(one) &&
          !one.holds('time'),
      );
    const reason = 'part of its name, and it names posts';
    if (column) claims.grant({ column, slot, score: 0, reason, isGuess: true });
  }
}

/** A column of ids that is filled just where the row's kind is a repost, quote or reply names its target. */
function claimLinksOfKinds(claims: Claims): void {
  const kinds = claims.first('post.kind');
  if (!kinds || claims.has('referenced.id', ...LINKS.map(([slot]) => slot))) return;
  const refers = (row: number) => ['repost', 'quote', 'reply'].includes(kindNamed(kinds.cells[row]) ?? '');
  const column = unexplained(claims, 'id', 'uri').find(
    (one) => namesPosts(one) && one.cells.every((cell, row) => (cell !== undefined) === refers(row)),
  );
  const reason = 'it holds an id just where the kind of post calls for one';
  if (column) claims.grant({ column, slot: 'referenced.id', score: 0, reason });
}
