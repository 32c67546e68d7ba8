import { corpusFromRecords } from '../../../src/corpus/builder.ts';

let last = 0;

/** Each by an author of its own, unless `fields` names one. */
export function post(text, fields = {}) {
  return { type: 'post', id: `p${1000 + ++last}`, authorId: `u${last}`, text, ...fields };
}

export const times = (count, text, fields) => Array.from({ length: count }, () => post(text, fields));
export const corpusOf = (...records) => corpusFromRecords(records.flat());
