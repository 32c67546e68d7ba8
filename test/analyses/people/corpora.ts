import fc from 'fast-check';
import { EdgeList } from '../../../src/corpus/adjacency.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { seededRandom } from '../../../src/model/random.ts';

/** Posts from their fields, with ids that keep their order. */
export function posts(fields) {
  return fields.map((post, i) => ({ type: 'post', id: `t${String(i).padStart(6, '0')}`, ...post }));
}

export function corpusOf(fields) {
  return corpusFromRecords(posts(fields));
}

/** `{ ada: ['p', 'q'] }`: ada reposts p and then q. */
export function reposting(documents) {
  return Object.entries(documents).flatMap(([authorId, ids]) =>
    ids.map((repostOf) => ({ authorId, repostOf })),
  );
}

/** `{ ada: ['bo', 'bo'] }`: ada mentions bo in two posts. */
export function mentioning(lists) {
  return Object.entries(lists).flatMap(([authorId, ids]) => ids.map((id) => ({ authorId, mentions: [id] })));
}

/** User i reposts post j of account j, and tags #tag j, when i and j are both even or both odd and differ. */
export function checkerboard(size) {
  const numbers = Array.from({ length: size }, (_, i) => i);
  const cells = numbers.flatMap((i) => numbers.filter((j) => j !== i && j % 2 === i % 2).map((j) => [i, j]));
  return corpusFromRecords([
    ...numbers.map((j) => ({ type: 'post', id: `p${j}`, authorId: `a${j}` })),
    ...posts(
      cells.flatMap(([i, j]) => [
        { authorId: `u${i}`, repostOf: `p${j}` },
        { authorId: `u${i}`, hashtags: [`tag${j}`] },
      ]),
    ),
  ]);
}

export function matrixOf(pairs, rows) {
  const edges = new EdgeList();
  for (const [row, column] of pairs) edges.add(row, column);
  return edges.toCounts(rows);
}

/** A few columns take most of the entries, as in real data. */
export function skewedMatrix(rows, entries, seed) {
  const random = seededRandom(seed);
  const pair = () => [Math.floor(random() * rows), Math.floor(random() ** 3 * rows)];
  return matrixOf(Array.from({ length: entries }, pair), rows);
}

export function arbitraryMatrix(rows, columns = rows) {
  const pair = fc.tuple(fc.nat(rows - 1), fc.nat(columns - 1));
  return fc
    .array(pair, { minLength: 1, maxLength: 5 * rows, size: 'max' })
    .map((pairs) => matrixOf(pairs, rows));
}

export function denseRow({ offsets, targets, weights }, row, columns) {
  const values = new Array(columns).fill(0);
  for (let edge = offsets[row]; edge < offsets[row + 1]; edge++) values[targets[edge]] = weights[edge];
  return values;
}

export function dot(a, b) {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

export function ids({ results }) {
  return results.map(({ id }) => id);
}
