import { quote, SwaygraphError } from '../../../model/errors.ts';
import type { Column } from './column.ts';
import { FIELDS, labelOf, type Slot, SUBJECTS } from './fields.ts';
import { plainName } from './name.ts';

export const UNUSED = 'unused';

export type ColumnMap<Target> = [slot: Slot | typeof UNUSED, column: Target][];

/** What `--map` is most often given. Any field of another post is written as `quoted.text`. */
export const MAPPABLE_FIELDS =
  `id text title createdAt timeOfDay authorId handle name lang likes reposts hashtags urls mentions replyTo
  repostOf quoteOf thread forum kind stance permalink followers following posts follower followee unused`.split(
    /\s+/,
  );

const SLOTS = new Map<string, Slot | typeof UNUSED>([
  ...SUBJECTS.flatMap((subject) =>
    FIELDS.map((field): [string, Slot] => [plainName(labelOf(`${subject}.${field}`)), `${subject}.${field}`]),
  ),
  ['author', 'post.handle'],
  ['user', 'post.handle'],
  ['time', 'post.createdAt'],
  ['date', 'post.createdAt'],
  [UNUSED, UNUSED],
]);

/** The pairs of `--map`. Of two for one field, the later counts. */
export function parseMap(pairs: string[] = []): ColumnMap<string> {
  const map: ColumnMap<string> = pairs.map((pair) => {
    const [written, column] = pair.split(/=(.*)/s);
    const slot = SLOTS.get(plainName(written));
    if (slot) return [slot, column];
    throw new SwaygraphError(
      'usage',
      `--map: ${quote(written)} is no field; use ${MAPPABLE_FIELDS.join(', ')}`,
    );
  });
  return map.filter(([slot], at) => slot === UNUSED || map.findLastIndex(([other]) => other === slot) === at);
}

/** By its name as written, or in any spelling, or by its place from 1. */
export function findColumn(header: string[], wanted: string): number {
  if (header.includes(wanted)) return header.indexOf(wanted);
  const plain = plainName(wanted);
  const named = plain === '' ? -1 : header.findIndex((name) => plainName(name) === plain);
  return named < 0 && /^[1-9]\d*$/.test(wanted) && Number(wanted) <= header.length
    ? Number(wanted) - 1
    : named;
}

/** A pair that finds the column again. Commas would split it, so they are left out. */
export function pairFor(label: string, { written, position }: Column, header: string[]): string {
  const name = written.replaceAll(',', '');
  return `${label}=${name !== '' && findColumn(header, name) === position ? name : position + 1}`;
}

/** As it is typed in a shell. */
export function mapFlag(pair: string): string {
  return `--map ${/^[\p{L}\p{N}_.=/-]+$/u.test(pair) ? pair : `'${pair.replaceAll("'", "'\\''")}'`}`;
}
