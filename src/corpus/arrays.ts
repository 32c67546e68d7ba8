import { MessageChannel, type MessagePort } from 'node:worker_threads';

export type NumberArray = Uint8Array | Int32Array | Uint32Array | Float32Array | Float64Array;

export interface ArrayType<T extends NumberArray> {
  new (buffer: ArrayBufferLike): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** A zeroed array that passes to worker threads without a copy. */
export function sharedArray<T extends NumberArray>(Type: ArrayType<T>, length: number): T {
  return new Type(new SharedArrayBuffer(length * Type.BYTES_PER_ELEMENT));
}

const MIN_RELEASE_BYTES = 1 << 20;
/** So few are quicker to write than to call `fill` for. */
const FEW_CELLS = 16;

let nobody: MessagePort | undefined;

/** Frees a large array's memory now, by sending it to nobody. The collector would wait until after the peak. */
export function release({ buffer }: NumberArray, leastBytes = MIN_RELEASE_BYTES): void {
  if (buffer.byteLength < leastBytes) return;
  if (!nobody) {
    nobody = new MessageChannel().port1;
    nobody.close();
  }
  nobody.postMessage(null, [buffer as ArrayBuffer]);
}

/** glibc gives a block of this size pages of its own, which cost nothing until they are written and go back when freed. */
const OWN_PAGES_BYTES = 2 ** 25;
/** Of a Buffer on Node 20. */
const MAX_BYTES = 2 ** 32;

/** With room to grow. A large one that came from the shared heap would leave a hole there each time that it moved. */
export function growingBuffer(bytes: number): ArrayBuffer {
  if (bytes < MIN_RELEASE_BYTES / 2) return new ArrayBuffer(2 * bytes);
  return new ArrayBuffer(Math.max(bytes, Math.min(Math.max(2 * bytes, OWN_PAGES_BYTES), MAX_BYTES)));
}

/** A typed array that grows as it is written to. Cells that were never set hold `empty`. */
export class Column<T extends NumberArray> {
  values: T;
  length = 0;
  private readonly Type: ArrayType<T>;
  private readonly empty: number;

  constructor(Type: ArrayType<T>, empty = 0) {
    this.Type = Type;
    this.empty = empty;
    this.values = new Type(new ArrayBuffer(0));
  }

  get(index: number): number {
    return index < this.length ? this.values[index] : this.empty;
  }

  set(index: number, value: number): void {
    if (index >= this.length) this.extend(index + 1);
    this.values[index] = value;
  }

  unset(index: number): void {
    if (index < this.length) this.values[index] = this.empty;
  }

  push(value: number): void {
    this.set(this.length, value);
  }

  /** Makes it at least this long. The array is valid until the column next grows. */
  cover(length: number): T {
    if (length > this.length) this.extend(length);
    return this.values;
  }

  /** The cells written so far, without a copy. It is valid until the column next grows. */
  view(): T {
    return this.values.subarray(0, this.length) as T;
  }

  /** A shared array of the cells at `indexes`. The column gives up its memory. */
  take(indexes: Int32Array): T {
    const taken = sharedArray(this.Type, indexes.length);
    const { values, length, empty } = this;
    // A new array holds zeros without taking memory.
    if (length === 0 && empty !== 0) taken.fill(empty);
    if (length > 0)
      for (let i = 0; i < indexes.length; i++) taken[i] = indexes[i] < length ? values[indexes[i]] : empty;
    this.clear();
    return taken;
  }

  /** Views of the column become empty too. */
  clear(): void {
    release(this.values);
    this.values = new this.Type(new ArrayBuffer(0));
    this.length = 0;
  }

  private extend(length: number): void {
    if (length > this.values.length) this.grow(length);
    // Only now, so that the room to spare takes no memory.
    if (this.empty !== 0) {
      if (length - this.length > FEW_CELLS) this.values.fill(this.empty, this.length, length);
      else for (let index = this.length; index < length; index++) this.values[index] = this.empty;
    }
    this.length = length;
  }

  private grow(length: number): void {
    const known = this.values;
    this.values = new this.Type(growingBuffer(Math.max(32, length) * this.Type.BYTES_PER_ELEMENT));
    this.values.set(known.subarray(0, this.length));
    release(known);
  }
}

export function int32Column(empty = 0): Column<Int32Array> {
  return new Column<Int32Array>(Int32Array, empty);
}

/** The indexes below `count` that pass, ascending. */
export function indexesWhere(count: number, passes: (index: number) => boolean): Int32Array {
  const indexes = new Int32Array(count);
  let found = 0;
  for (let index = 0; index < count; index++) if (passes(index)) indexes[found++] = index;
  return indexes.subarray(0, found);
}

/** Numbers, with NaN for an unknown one. */
export class NumberColumn extends Column<Float64Array> {
  constructor() {
    super(Float64Array, Number.NaN);
  }

  known(row: number): number | undefined {
    const value = this.get(row);
    return Number.isNaN(value) ? undefined : value;
  }

  put(row: number, value: number | undefined): void {
    if (value === undefined) this.unset(row);
    else this.set(row, value);
  }

  keepLargest(row: number, value: number | undefined): void {
    if (value !== undefined && !Number.isNaN(value) && !(this.get(row) >= value)) this.set(row, value);
  }
}
