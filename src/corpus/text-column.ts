import { SwaygraphError } from '../model/errors.ts';
import { betterText } from '../model/merge.ts';
import { WAY_TO_SPARK } from '../runtime/room.ts';
import { int32Column, release, sharedArray } from './arrays.ts';
import type { Strings } from './strings.ts';

const FIRST_PAGE_BYTES = 1 << 12;
const MAX_PAGE_BYTES = 1 << 22;
const MAX_TOTAL_BYTES = 2 ** 32 - 1;

/** One text for each row, kept as UTF-8 in pages so that growing copies nothing. */
export class TextColumn {
  private pages = [Buffer.allocUnsafe(FIRST_PAGE_BYTES)];
  private used = 0;
  private readonly page = int32Column(-1);
  private readonly start = int32Column();
  private readonly size = int32Column();

  get(row: number): string | undefined {
    const start = this.start.get(row);
    const page = this.page.get(row);
    return page < 0 ? undefined : this.pages[page].toString('utf8', start, start + this.size.get(row));
  }

  /** Keeps the better of the known text and this one. */
  offer(row: number, text: string | undefined): void {
    if (text === undefined) return;
    const known = this.get(row);
    if (known === text || (known !== undefined && betterText(known, text) === known)) return;
    this.set(row, text);
  }

  unset(row: number): void {
    this.page.unset(row);
    this.size.unset(row);
  }

  set(row: number, text: string | undefined): void {
    if (text === undefined) return void this.unset(row);
    let page = this.pages[this.pages.length - 1];
    if (this.used + text.length * 3 > page.length) {
      page = Buffer.allocUnsafe(Math.max(Math.min(page.length * 2, MAX_PAGE_BYTES), text.length * 3));
      this.pages.push(page);
      this.used = 0;
    }
    const size = page.write(text, this.used);
    this.page.set(row, this.pages.length - 1);
    this.start.set(row, this.used);
    this.size.set(row, size);
    this.used += size;
  }

  /** The texts of `rows`, in that order; a negative row is empty. The column gives up its memory. */
  take(rows: Int32Array): Strings {
    const offsets = sharedArray(Uint32Array, rows.length + 1);
    const bytesToCopy = new Float64Array(this.pages.length);
    for (let i = 0, total = 0; i < rows.length; i++) {
      const size = rows[i] < 0 ? 0 : this.size.get(rows[i]);
      if (size > 0) bytesToCopy[this.page.get(rows[i])] += size;
      total += size;
      if (total > MAX_TOTAL_BYTES) {
        throw new SwaygraphError('input', `The local engine holds at most 4 GiB of text. ${WAY_TO_SPARK}`);
      }
      offsets[i + 1] = total;
    }
    const bytes = sharedArray(Uint8Array, offsets[rows.length]);
    for (let i = 0; i < rows.length; ) {
      const to = offsets[i];
      const first = rows[i++];
      if (offsets[i] === to) continue;
      const [page, start] = [this.page.get(first), this.start.get(first)];
      // Texts that also lie side by side in their page go in one copy.
      const follows = (at: number) =>
        this.page.get(rows[at]) === page && this.start.get(rows[at]) === start + offsets[at] - to;
      while (i < rows.length && (offsets[i + 1] === offsets[i] || follows(i))) i++;
      this.pages[page].copy(bytes, to, start, start + offsets[i] - to);
      bytesToCopy[page] -= offsets[i] - to;
      if (bytesToCopy[page] === 0) release(this.pages[page]);
    }
    for (const page of this.pages.splice(0)) release(page);
    for (const column of [this.page, this.start, this.size]) column.clear();
    return { bytes, offsets };
  }
}
