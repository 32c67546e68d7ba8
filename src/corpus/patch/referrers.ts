import { POST_REFERENCES } from '../../model/references.ts';
import type { Adjacency } from '../adjacency.ts';
import type { Corpus } from '../corpus.ts';

export type Table = 'users' | 'posts';

/** `row` of `table` refers to `target`. */
type Visit = (target: number, table: Table, row: number) => void;

/** Visits each reference to one of `targets`. A link counts for the row that a patch replaces it with. */
export function eachReferrer(corpus: Corpus, of: Table, targets: number[], visit: Visit): void {
  if (targets.length === 0) return;
  const { posts, follows, likedBy, answers } = corpus;
  const isWanted = new Uint8Array(corpus[of].count);
  for (const target of targets) isWanted[target] = 1;
  const inColumn = (column: Int32Array, rows?: Int32Array) => {
    for (let at = 0; at < column.length; at++)
      if (column[at] >= 0 && isWanted[column[at]]) visit(column[at], 'posts', rows ? rows[at] : at);
  };
  const inEdges = ({ offsets, targets: ends }: Adjacency, table: Table) => {
    for (let edge = 0, row = 0; edge < ends.length; edge++) {
      if (!isWanted[ends[edge]]) continue;
      while (offsets[row + 1] <= edge) row++;
      visit(ends[edge], table, row);
    }
  };
  if (of === 'posts') {
    for (const field of POST_REFERENCES) inColumn(posts[field]);
    inColumn(answers.to, answers.from);
  } else {
    inColumn(posts.author);
    inEdges(posts.mentions, 'posts');
    inEdges(likedBy, 'posts');
    inEdges(follows, 'users');
  }
}
