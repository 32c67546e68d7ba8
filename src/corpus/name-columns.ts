// Columns of strings that repeat, each held as its number in an interner.
import { type Adjacency, EdgeList } from './adjacency.ts';
import { Column, indexesWhere } from './arrays.ts';
import type { Interner } from './interner.ts';
import { renumber, renumbering } from './renumber.ts';

type Better = (a: string, b: string) => string;

/** One name for each row. */
export class NameColumn extends Column<Int32Array> {
  readonly names: Interner;
  private readonly better: Better;

  constructor(names: Interner, better: Better) {
    super(Int32Array, -1);
    this.names = names;
    this.better = better;
  }

  name(row: number): string | undefined {
    return this.get(row) < 0 ? undefined : this.names.at(this.get(row));
  }

  /** Points a row at `name`, unless it already points at a better one. */
  offer(row: number, name: string | undefined): void {
    if (name === undefined) return;
    const known = this.get(row);
    const seen = this.names.intern(name);
    if (known < 0 || (known !== seen && this.better(this.names.at(known), name) === name))
      this.set(row, seen);
  }

  /** The names in use, sorted, and each row's index among them. */
  takeSorted(rows: Int32Array): [indexes: Int32Array, names: string[]] {
    const indexes = this.take(rows);
    const order = sortedInUse(this.names, indexes);
    return [
      renumber(indexes, renumbering(order, this.names.count)),
      Array.from(order, (name) => this.names.at(name)),
    ];
  }
}

/** Several names for each row. */
export class ListColumn {
  readonly names: Interner;
  readonly edges = new EdgeList();

  constructor(names: Interner) {
    this.names = names;
  }

  add(row: number, names: string[]): void {
    for (const name of names) this.edges.add(row, this.names.intern(name));
  }

  /** Moves the names of each row for which there is a list into that list. */
  remove(listFor: (row: number) => string[] | undefined): void {
    const { sources, targets } = this.edges;
    for (let edge = 0; edge < sources.length; edge++) {
      if (!listFor(sources.get(edge))?.push(this.names.at(targets.get(edge)))) continue;
      sources.set(edge, -1);
      targets.set(edge, -1);
    }
  }
}

export function sortedInUse(names: Interner, uses: Adjacency['targets']): Int32Array {
  const isUsed = new Uint8Array(names.count);
  for (let use = 0; use < uses.length; use++) if (uses[use] >= 0) isUsed[uses[use]] = 1;
  return names.sort(indexesWhere(names.count, (name) => isUsed[name] === 1));
}
