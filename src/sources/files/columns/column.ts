import { asText, cellOf, type Row } from '../tables/cells.ts';
import { type Name, nameOf } from './name.ts';
import { LIST, SHAPES, type Shape } from './shapes.ts';

/** Enough to tell a shape by, and few enough that a folder of small files is read as fast as one large one. */
const MAX_TESTED_CELLS = 40;
const MAX_TESTED_CHARACTERS = 2000;

/** A column's name and a sample of its values. */
export class Column {
  readonly position: number;
  readonly written: string;
  readonly name: Name;
  /** By row of the sample; undefined where the cell is empty. */
  readonly cells: (string | undefined)[];
  readonly filled: string[];
  private readonly shares = new Map<Shape, number>();

  constructor(position: number, written: string, name: Name, rows: Row[]) {
    this.position = position;
    this.written = written;
    this.name = name;
    const only = [position];
    this.cells = rows.map((row) => {
      const cell = cellOf(row, only);
      return typeof cell === 'object' ? LIST : asText(cell)?.slice(0, MAX_TESTED_CHARACTERS);
    });
    this.filled = this.cells.filter((cell) => cell !== undefined);
  }

  get isEmpty(): boolean {
    return this.filled.length === 0;
  }

  get isMostlyFilled(): boolean {
    return this.filled.length * 2 > this.cells.length;
  }

  get isConstant(): boolean {
    return this.filled.length > 2 && this.filled.every((cell) => cell === this.filled[0]);
  }

  /** Of the filled cells, the share that differ from one another. */
  get variety(): number {
    return new Set(this.filled).size / (this.filled.length || 1);
  }

  /** Of the filled cells; 0 when there are none. */
  share(shape: Shape): number {
    const share = this.shares.get(shape) ?? this.shareWhere(SHAPES[shape][0]);
    this.shares.set(shape, share);
    return share;
  }

  shareWhere(test: (cell: string) => boolean): number {
    const tested = spread(this.filled);
    return tested.filter(test).length / (tested.length || 1);
  }

  /** Whether most of its values have the shape. */
  holds(shape: Shape): boolean {
    return this.share(shape) >= 0.6;
  }

  says(...concepts: string[]): boolean {
    return concepts.some((concept) => this.name.concepts.includes(concept));
  }

  /** Its cell and the other's, in some of the rows that fill both. */
  beside(other: Column): [string, string][] {
    const pairs: [string, string][] = [];
    this.cells.forEach((cell, row) => {
      const second = other.cells[row];
      if (cell !== undefined && second !== undefined) pairs.push([cell, second]);
    });
    return spread(pairs);
  }

  /** The share of those rows that pass the test; NaN when no row fills both. */
  agreement(other: Column, test: (own: string, others: string) => boolean): number {
    const pairs = this.beside(other);
    return pairs.filter(([own, others]) => test(own, others)).length / pairs.length;
  }
}

function spread<Item>(items: Item[]): Item[] {
  const step = Math.ceil(items.length / MAX_TESTED_CELLS);
  return step <= 1 ? items : items.filter((_, at) => at % step === 0);
}

/** A word that starts half of the names, as `tw_` might, tells them from nothing. */
export function columnsOf(header: string[], rows: Row[]): Column[] {
  const names = header.map(nameOf);
  const starts = new Map<string, number>();
  for (const { words } of names) starts.set(words[0], (starts.get(words[0]) ?? 0) + 1);
  return names.map((name, position) => {
    const count = starts.get(name.words[0]) ?? 0;
    const isPrefixed = name.unknown[0] === name.words[0] && count >= 3 && count * 2 >= names.length;
    return new Column(
      position,
      header[position],
      isPrefixed ? { ...name, unknown: name.unknown.slice(1) } : name,
      rows,
    );
  });
}
