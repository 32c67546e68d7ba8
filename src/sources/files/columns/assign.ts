// Gives each field to the column with the best claim to it.
import { quote } from '../../../model/errors.ts';
import { cleanId } from '../tables/ids.ts';
import { claimsByName, LIST_FIELDS } from './by-name.ts';
import { type Claim, Claims, MAPPED } from './claims.ts';
import type { Column } from './column.ts';
import { type ColumnMap, UNUSED } from './column-map.ts';
import type { Field, Slot } from './fields.ts';
import { withOneAuthor } from './one-author.ts';
import { withRowPost } from './row-subject.ts';

/** Whatever the second column holds, it is no worse than an empty cell. */
const ALWAYS_FALL_BACK = /\.(?:createdAt|hashtags|urls|mentions|mentionIds|lang|kind)$|^quoted\.id$/;

const CONTESTED = /^post\.(?:id|authorId|likes|reposts)$|^(?:parent|reposted|quoted)\.id$/;
const CLOSE_SCORES = 0.5;

export function assign(columns: Column[], mapped: ColumnMap<Column>): Claims {
  const claims = new Claims(columns);
  for (const [slot, column] of mapped) {
    if (slot === UNUSED) claims.bar(column, 'left out by --map');
    else claims.grant({ column, slot, score: MAPPED, reason: 'named by --map' });
  }
  for (const column of claims.free()) {
    const isOpened =
      column.isEmpty && columns.some(({ written }) => written.startsWith(`${column.written}.`));
    if (isOpened) claims.bar(column, 'its parts are columns of their own');
  }
  const candidates = claims.free().flatMap((column) => {
    const { claims: made, contradicted } = claimsByName(column);
    if (contradicted) claims.refuse(column, contradicted.reason, contradicted.slot);
    return made;
  });
  const ordered = withRowPost(withOneAuthor(withoutHandlesAsLinks(candidates))).sort(
    (a, b) => b.score - a.score || a.column.position - b.column.position,
  );
  for (const claim of ordered) if (claims.isFree(claim.column)) consider(claim, claims);
  return claims;
}

/** A `replying_to` that holds handles names no post, as shows where ids are numbers or the handles are known. */
function withoutHandlesAsLinks(candidates: Claim[]): Claim[] {
  const columnsFor = (slot: Slot) =>
    candidates.filter((one) => one.slot === slot).map(({ column }) => column);
  const isNumbered = columnsFor('post.id').some((column) => column.holds('longNumber'));
  function holdsHandles(column: Column): boolean {
    if (!column.holds('handle') || column.holds('longNumber')) return false;
    if (isNumbered) return true;
    const authors = new Set(columnsFor('post.handle').flatMap(({ filled }) => filled));
    const isAddressee = (cell: string, text: string) => text.includes(`@${cell}`);
    return (
      column.shareWhere((cell) => authors.has(cell)) > 0.5 ||
      columnsFor('post.text').some((texts) => column.agreement(texts, isAddressee) > 0.5)
    );
  }
  return candidates.filter(({ slot, column }) => !(slot === 'parent.id' && holdsHandles(column)));
}

/** A field's further columns serve the rows that leave its first one empty, so they must mean the same. */
function consider(claim: Claim, claims: Claims): void {
  const [holder] = claims.in(claim.slot);
  if (!holder || isItemOf(claim, holder)) claims.grant(claim);
  else if (holder.score !== MAPPED && !claim.isLastResort && mayStandIn(claim, holder.column)) {
    // A second handle may as well be the name, which a later claim will take it for.
    if (fieldOf(claim.slot) === 'handle' && claim.column.beside(holder.column).length > 0) return;
    claims.grant({ ...claim, reason: `${claim.reason}; read when ${quote(holder.column.written)} is empty` });
  } else if (!claims.refusalOf(claim.column)) {
    const reason = `${quote(holder.column.written)} was preferred`;
    if (isRival(claim, holder)) claims.contest(claim.column, reason, claim.slot);
    else claims.refuse(claim.column, reason);
  }
}

function isRival({ column, slot, score, isLastResort }: Claim, holder: Claim): boolean {
  if (holder.score === MAPPED) return false;
  if (slot === 'post.text') return saysMore(column, holder.column);
  return !isLastResort && score > holder.score - CLOSE_SCORES && CONTESTED.test(slot) && !column.isConstant;
}

function mayStandIn({ column, slot }: Claim, first: Column): boolean {
  if (ALWAYS_FALL_BACK.test(slot) || !first.isMostlyFilled) return true;
  return !(column.agreement(first, fieldOf(slot) === 'text' ? isSameText : isSameValue) < 0.5);
}

/** A cleaned copy of the text has the same words. */
function saysMore(column: Column, text: Column): boolean {
  function isNew(own: string, known: string): boolean {
    const words = own.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
    return words.filter((word) => known.toLowerCase().includes(word.slice(0, 4))).length * 2 < words.length;
  }
  // The posting app has a few names, in several words.
  return (
    column.holds('prose') &&
    column.variety > 0.2 &&
    !column.says('user') &&
    column.agreement(text, isNew) > 0.5
  );
}

/** One may be cut, or start with `RT @name:`. */
export function isSameText(a: string, b: string): boolean {
  return a.includes(b.slice(0, 15)) || b.includes(a.slice(0, 15));
}

function isSameValue(a: string, b: string): boolean {
  return cleanId(a) === cleanId(b) || Number(a) === Number(b);
}

export function fieldOf(slot: Slot): Field {
  return slot.slice(slot.indexOf('.') + 1) as Field;
}

/** Whether both are numbered columns of one list, such as `hashtags/0` and `hashtags/1`. */
export function isItemOf({ column, slot }: Claim, other: Claim): boolean {
  const unnumbered = ({ written }: Column) => written.replace(/\d+/, '');
  return (
    LIST_FIELDS.includes(fieldOf(slot)) &&
    column.name.index !== undefined &&
    unnumbered(column) === unnumbered(other.column)
  );
}
