import { mergeImports } from '../model/imports.ts';
import { int32Column } from './arrays.ts';

/** The imports that brought each row. Few sets differ, and it takes no memory while no row has one. */
export class ImportsColumn {
  private readonly rows = int32Column();
  private readonly sets: (number[] | undefined)[] = [undefined];
  private readonly numbers = new Map<string | undefined, number>([[undefined, 0]]);

  get isEmpty(): boolean {
    return this.sets.length === 1;
  }

  get(row: number): number[] | undefined {
    return this.sets[this.rows.get(row)];
  }

  set(row: number, imports: number[] | undefined): void {
    if (imports === this.get(row)) return;
    const name = imports?.join();
    if (!this.numbers.has(name)) this.numbers.set(name, this.sets.push(imports) - 1);
    this.rows.set(row, this.numbers.get(name) as number);
  }

  add(row: number, imports: number[] | undefined): void {
    this.set(row, mergeImports(this.get(row), imports));
  }
}
