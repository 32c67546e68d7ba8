// Cloning an object for another thread costs as much as reading its line. Numbers and one long string cost little.
import { deserialize, serialize } from 'node:v8';

export interface Packed {
  /** Numbers, and the lengths of strings. NaN stands for undefined. */
  cells: Float64Array<ArrayBuffer>;
  /** The strings as one, and the objects. They wait as bytes, which the garbage collector need not move or mark. */
  rest: Uint8Array<ArrayBuffer>;
}

const FIRST_CELLS = 2 ** 15;

export class Packer {
  private cells = new Float64Array(FIRST_CELLS);
  private length = 0;
  private text = '';
  /** What is too rare to be worth packing. */
  private readonly objects: unknown[] = [];

  number(value: number | undefined): void {
    if (this.length === this.cells.length) this.grow();
    this.cells[this.length++] = value ?? Number.NaN;
  }

  string(value: string | undefined): void {
    this.number(value?.length);
    if (value) this.text += value;
  }

  strings(values: string[]): void {
    this.number(values.length);
    for (const value of values) this.string(value);
  }

  object(value: unknown): void {
    this.objects.push(value);
  }

  packed(): Packed {
    return {
      cells: this.cells.subarray(0, this.length),
      rest: new Uint8Array(serialize([this.text, this.objects])),
    };
  }

  private grow(): void {
    const known = this.cells;
    this.cells = new Float64Array(2 * known.length);
    this.cells.set(known);
  }
}

/** Gives the values back, in the order in which they were packed. */
export class Unpacker {
  private readonly cells: Float64Array;
  private readonly text: string;
  private readonly objects: unknown[];
  private cell = 0;
  private character = 0;
  private nextObject = 0;

  constructor({ cells, rest }: Packed) {
    this.cells = cells;
    [this.text, this.objects] = deserialize(rest);
  }

  /** For a small whole number that was not undefined. */
  integer(): number {
    return this.cells[this.cell++] | 0;
  }

  number(): number | undefined {
    const value = this.cells[this.cell++];
    return Number.isNaN(value) ? undefined : value;
  }

  /** A slice, which keeps all the packed text in memory for as long as it is held. */
  string(): string | undefined {
    const length = this.cells[this.cell++];
    if (Number.isNaN(length)) return undefined;
    const start = this.character;
    this.character += length | 0;
    return this.text.slice(start, this.character);
  }

  strings(): string[] {
    const values: string[] = [];
    for (let left = this.integer(); left > 0; left--) values.push(this.string() as string);
    return values;
  }

  object<T>(): T {
    return this.objects[this.nextObject++] as T;
  }
}
