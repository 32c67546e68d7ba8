import { SwaygraphError } from '../model/errors.ts';
import { betterText } from '../model/merge.ts';
import { WAY_TO_SPARK } from '../runtime/room.ts';
import { int32Column, release, sharedArray } from './arrays.ts';
import type { Strings } from './strings.ts';

const FIRST_PAGE_BYTES = 1 << 12;
const MAX_PAGE_BYTES = 1 << 22;
/** So few are quicker to copy than to call `set` for. */
const FEW_BYTES = 64;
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

  has(row: number): boolean {
    return this.page.get(row) >= 0;
  }

  /** For a short text, this is quicker than `get`. */
  holds(row: number, text: string): boolean {
    if (this.size.get(row) !== text.length || !this.has(row)) return this.get(row) === text;
    const page = this.pages[this.page.get(row)];
    const start = this.start.get(row);
    for (let at = 0; at < text.length; at++)
      if (page[start + at] !== text.charCodeAt(at) || page[start + at] > 0x7f) return false;
    return true;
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
    this.place(row, this.pageFor(text.length * 3).write(text, this.used));
  }

  /** An empty string is none. */
  setFrom(row: number, { bytes, offsets }: Strings, index: number): void {
    if (offsets[index] < offsets[index + 1]) this.setBytes(row, bytes, offsets[index], offsets[index + 1]);
  }

  copy(row: number, other: TextColumn, otherRow: number): void {
    if (!other.has(otherRow)) return;
    const start = other.start.get(otherRow);
    this.setBytes(row, other.pages[other.page.get(otherRow)], start, start + other.size.get(otherRow));
  }

  /** Gives each of the first `count` rows the string at the same place in `indexes`. All rows are below `length`. */
  setAll(
    rows: Int32Array,
    { bytes, offsets }: Strings,
    indexes: Int32Array,
    count: number,
    length: number,
  ): void {
    if (count === 0) return;
    const [pages, starts, sizes] = [
      this.page.cover(length),
      this.start.cover(length),
      this.size.cover(length),
    ];
    for (let at = 0; at < count; at++) {
      const text = bytes.subarray(offsets[indexes[at]], offsets[indexes[at] + 1]);
      this.pageFor(text.length).set(text, this.used);
      pages[rows[at]] = this.pages.length - 1;
      starts[rows[at]] = this.used;
      sizes[rows[at]] = text.length;
      this.used += text.length;
    }
  }

  /** The texts of `rows`, in that order; a negative row is empty. The column gives up its memory. */
  take(rows: Int32Array): Strings {
    const offsets = sharedArray(Uint32Array, rows.length + 1);
    const [pages, starts, sizes] = [this.page.view(), this.start.view(), this.size.view()];
    const bytesToCopy = new Float64Array(this.pages.length);
    // A new array holds zeros without taking memory.
    for (let i = 0, total = 0; i < rows.length && sizes.length > 0; i++) {
      const size = rows[i] >= 0 && rows[i] < sizes.length ? sizes[rows[i]] : 0;
      if (size > 0) bytesToCopy[pages[rows[i]]] += size;
      total += size;
      if (total > MAX_TOTAL_BYTES) {
        throw new SwaygraphError('input', `The local engine holds at most 4 GiB of text. ${WAY_TO_SPARK}`);
      }
      offsets[i + 1] = total;
    }
    const bytes = sharedArray(Uint8Array, offsets[rows.length]);
    for (let i = 0; offsets[i] < bytes.length; ) {
      const to = offsets[i];
      const first = rows[i++];
      if (offsets[i] === to) continue;
      const page = pages[first];
      const shift = starts[first] - to;
      // Texts that also lie side by side in their page go in one copy.
      for (; i < rows.length; i++)
        if (
          offsets[i + 1] > offsets[i] &&
          (pages[rows[i]] !== page || starts[rows[i]] !== shift + offsets[i])
        )
          break;
      copyBytes(this.pages[page], shift + to, shift + offsets[i], bytes, to);
      bytesToCopy[page] -= offsets[i] - to;
      if (bytesToCopy[page] === 0) release(this.pages[page]);
    }
    for (const page of this.pages.splice(0)) release(page);
    for (const column of [this.page, this.start, this.size]) column.clear();
    return { bytes, offsets };
  }

  private setBytes(row: number, from: Uint8Array, start: number, end: number): void {
    const page = this.pageFor(end - start);
    copyBytes(from, start, end, page, this.used);
    this.place(row, end - start);
  }

  private place(row: number, size: number): void {
    this.page.set(row, this.pages.length - 1);
    this.start.set(row, this.used);
    this.size.set(row, size);
    this.used += size;
  }

  private pageFor(size: number): Buffer {
    const page = this.pages[this.pages.length - 1];
    if (this.used + size <= page.length) return page;
    this.pages.push(Buffer.allocUnsafe(Math.max(Math.min(page.length * 2, MAX_PAGE_BYTES), size)));
    this.used = 0;
    return this.pages[this.pages.length - 1];
  }
}

function copyBytes(from: Uint8Array, start: number, end: number, into: Uint8Array, to: number): void {
  if (end - start > FEW_BYTES) into.set(from.subarray(start, end), to);
  else for (let at = start; at < end; at++) into[to + at - start] = from[at];
}
