// The claims that a column makes by the words of its name, as far as its values bear them out.
import type { Claim } from './claims.ts';
import type { Column } from './column.ts';
import { FIELD_RULES, type Field, type FieldRule, type Slot, type Subject } from './fields.ts';
import { meaningsOf, type Pattern } from './patterns.ts';
import { SHAPES } from './shapes.ts';

export const LIST_FIELDS: Field[] = ['hashtags', 'urls', 'mentions', 'mentionIds'];
/** A few bad cells are faults of their rows. With fewer good ones than this, the column is something else. */
const MIN_FITTING_SHARE = 1 / 3;
const DOUBT = 6;

export interface NameClaims {
  claims: Claim[];
  /** The best field that the name suggests and the values rule out. */
  contradicted?: { slot: Slot; reason: string };
}

export function claimsByName(column: Column): NameClaims {
  const found: NameClaims = { claims: [] };
  let contradictedScore = 0;
  for (const { subject, pattern, penalty } of meaningsOf(column.name)) {
    if (!showsShape(column, pattern)) continue;
    const { fits, proof }: FieldRule = FIELD_RULES[pattern.field];
    const slot: Slot = `${subject}.${pattern.field}`;
    const isGuess = isDoubtful(column, subject, pattern);
    if (isGuess && !(proof && column.holds(proof) && column.name.concepts.length > 0)) continue;
    if (!column.isEmpty && column.share(fits) < MIN_FITTING_SHARE) {
      if (pattern.score <= contradictedScore) continue;
      contradictedScore = pattern.score;
      found.contradicted = { slot, reason: `its values are not ${SHAPES[fits][1]}` };
      continue;
    }
    const shown = proof && column.holds(proof) ? proof : pattern.shape;
    found.claims.push({
      column,
      slot,
      score:
        pattern.score + column.name.rank + support(column, pattern.field) - penalty - (isGuess ? DOUBT : 0),
      reason: `${isGuess ? 'part of its name' : 'its name'}${shown ? `, and it holds ${SHAPES[shown][1]}` : ''}`,
      isGuess,
      isLastResort: isGuess || (subject === 'post' && penalty > 0),
    });
  }
  return found;
}

/** Only one thing is called a DID, so that name needs no values to bear it out. */
function showsShape(column: Column, { shape, needed }: Pattern): boolean {
  return !shape || column.holds(shape) || (column.isEmpty && needed.includes('did'));
}

/** A number in a name is natural only for an item of a list. */
function isDoubtful({ name }: Column, subject: Subject, { field }: Pattern): boolean {
  const isItem = LIST_FIELDS.includes(field) || subject === 'secondReferenced';
  return name.unknown.length > 0 || (Boolean(name.index) && !isItem);
}

/** Tools that cover many networks have a count for each, and fill the others with zeros. */
function liveliness(column: Column): number {
  return column.isConstant || column.isEmpty ? -2 : 0;
}

/** How far the values speak for a column, when several have a fitting name. */
function support(column: Column, field: Field): number {
  switch (field) {
    case 'id':
      return 2 * column.share('postId') - 3 * column.shareWhere((cell) => /^\d[.,]\d+e/i.test(cell));
    case 'permalink':
      return 4 * column.share('address');
    case 'handle':
      return column.isEmpty ? 0 : 4 * column.share('handle') - 3;
    case 'text':
      return column.isEmpty ? 0 : 2 * column.share('prose') - 1;
    case 'likes':
      // Beside `favorite_count`, X's `favourites_count` is how many posts the author has liked.
      return (column.name.words.some((word) => /^favou?rites$/.test(word)) ? -1.5 : 0) + liveliness(column);
    case 'reposts':
      return liveliness(column);
    case 'hashtags':
      return column.name.words.some((word) => word.startsWith('hashtag')) ? 1 : 0;
    default:
      return 0;
  }
}
