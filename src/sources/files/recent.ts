import type { Row } from './tables/cells.ts';

/** Exports repeat an original on each of its reposts, and saying it again would change nothing in the graph. */
export class Recent {
  private readonly originals = new Map<string, Row>();

  /** Whether an earlier repost of this post had the same cells in these columns. */
  knowsOriginal(id: string, row: Row, columns: number[]): boolean {
    const known = this.originals.get(id);
    return known !== undefined && columns.every((column) => row[column] === known[column]);
  }

  addOriginal(id: string, row: Row): void {
    this.originals.set(id, row);
  }

  /** A cell keeps the whole chunk that it was cut from in memory, so this must be called often. */
  clear(): void {
    this.originals.clear();
  }
}
