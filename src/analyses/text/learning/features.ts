// A feature is known by a hash of its name, so a model holds no text and extraction builds no strings.

import type { Vocabulary } from './vocabulary.ts';

/** Thirty bits stay a small integer in V8, which needs no allocation. */
const MASK = 0x3fffffff;

/** FNV-1a of a slice of text. */
export function hash(text: string, start = 0, end = text.length): number {
  let state = 0x811c9dc5;
  for (let at = start; at < end; at++) state = Math.imul(state ^ text.charCodeAt(at), 0x01000193);
  return (state ^ (state >>> 15)) & MASK;
}

/** The feature "both, in this order". */
export function join(first: number, second: number): number {
  const mixed = Math.imul(Math.imul(first + 1, 0x9e3779b1) ^ second, 0x85ebca6b);
  return (mixed ^ (mixed >>> 15)) & MASK;
}

export class FeatureVector {
  readonly ids: number[] = [];
  readonly values: number[] = [];

  private add(id: number, value: number): void {
    if (value === 0) return;
    this.ids.push(id);
    this.values.push(value);
  }

  /** Adds measures that are known by their place in the list. */
  addList(space: number, values: (number | boolean)[], scale: number): void {
    for (let at = 0; at < values.length; at++) this.add(join(space, at), Number(values[at]) * scale);
  }

  /** Adds each distinct feature, scaled so that the bag has the given length however long the text is. */
  addBag(ids: number[], length: number): void {
    const distinct = new Set(ids);
    const value = length / Math.sqrt(distinct.size);
    for (const id of distinct) this.add(id, value);
  }
}

export interface SparseRow {
  columns: number[];
  values: number[];
}

export function rowOf({ ids, values }: FeatureVector, vocabulary: Vocabulary): SparseRow {
  const row: SparseRow = { columns: [], values: [] };
  for (let at = 0; at < ids.length; at++) {
    const column = vocabulary.indexOf(ids[at]);
    if (column < 0) continue;
    row.columns.push(column);
    row.values.push(values[at]);
  }
  return row;
}

/** Words and pairs of neighbours. */
export function wordGrams(space: number, forms: string[]): number[] {
  const ids: number[] = [];
  let previous = 0;
  for (const form of forms) {
    const word = hash(form);
    ids.push(join(space, word), join(join(space, previous), word));
    previous = word;
  }
  return ids;
}

/** Runs of three to five letters within each word, which carry over to misspellings and hashtags. */
export function letterGrams(space: number, forms: string[]): number[] {
  const ids: number[] = [];
  for (const form of forms) {
    const padded = ` ${form} `;
    for (let size = 3; size <= 5; size++) {
      for (let at = 0; at + size <= padded.length; at++) ids.push(join(space, hash(padded, at, at + size)));
    }
  }
  return ids;
}
