// The memory of `kernels/scan.kernel.ts`, and the rules that it asks its host to apply.
import { SwaygraphError } from '../../../model/errors.ts';
import { DEFAULT_PLATFORM } from '../../../model/keys.ts';
import { COUNTS, type FactRows } from '../../../model/packed-facts.ts';
import { hashtagsOf, mentionsOf, urlsOf } from '../../../model/post-entities.ts';
import { kernelMemory, loadKernel } from '../../../runtime/kernels.ts';
import type { ScanJob, Scanned, Stretch } from './scan-lines.ts';

interface Kernel {
  assumePlatform(start: number, end: number): void;
  beginRows(...columns: number[]): void;
  scan(
    from: number,
    to: number,
    ending: number,
    isEdges: boolean,
    isReversed: boolean,
    stretches: number,
  ): number;
  rowCount(): number;
  stringCount(): number;
  nextByte(): number;
  endString(end: number): void;
}

/** Below this lie the kernel's own data. */
const FIRST_ADDRESS = 2 ** 16;
/** After each region, for a platform's name and the kernel's wide reads and writes. */
const SPARE_BYTES = 64;
/** For each byte of input. The kernel needs the most for `1 2` on every line, under the longest platform. */
const KERNEL_BYTES = 20;
/** The same for the entities that the host writes. A line that would need more is left to the reader. */
const HOST_BYTES = 8;

/** In the order of `beginRows`, the widest first. */
const COLUMNS = {
  timeMs: Float64Array,
  counts: Float64Array,
  offsets: Uint32Array,
  first: Uint32Array,
  firstUrl: Uint32Array,
  firstMention: Uint32Array,
  kinds: Uint8Array,
  bytes: Uint8Array,
};
type ColumnName = keyof FactRows;
const NAMES = Object.keys(COLUMNS) as ColumnName[];
const ENTITIES = [hashtagsOf, urlsOf, mentionsOf];

/** For pieces of up to `capacity` bytes. Memory that it never touches costs nothing. */
export class Scanner {
  readonly capacity: number;
  private readonly kernel: Kernel;
  private readonly memory: Buffer;
  private readonly at: Record<ColumnName | 'platform' | 'input' | 'stretches', number>;
  private hostBytesLeft = 0;

  constructor(capacity: number) {
    this.capacity = capacity;
    const most = lengthsOf(capacity, (1 + HOST_BYTES) * capacity, (KERNEL_BYTES + HOST_BYTES) * capacity);
    let end = FIRST_ADDRESS;
    const reserve = (bytes: number) => {
      const start = end;
      end += Math.ceil(bytes / SPARE_BYTES + 1) * SPARE_BYTES;
      return start;
    };
    const columns = NAMES.map((name) => [name, reserve(most[name] * COLUMNS[name].BYTES_PER_ELEMENT)]);
    const others = { platform: reserve(0), input: reserve(capacity), stretches: reserve(8 * capacity) };
    this.at = { ...Object.fromEntries(columns), ...others };
    const memory = kernelMemory(end);
    this.memory = Buffer.from(memory.buffer);
    this.kernel = loadKernel('scan', memory, { writeEntitiesOf: this.writeEntities.bind(this) });
  }

  scan({ format, bytes, ending, options }: ScanJob): Scanned {
    const { kernel, memory, at } = this;
    const lineEnd = ending.charCodeAt(0);
    const platformBytes = memory.write(options.sourcePlatform ?? DEFAULT_PLATFORM, at.platform);
    kernel.assumePlatform(at.platform, at.platform + platformBytes);
    kernel.beginRows(...NAMES.map((name) => at[name]));
    // Unlike `set`, this does not copy into shared memory a word at a time.
    if (bytes.length > 0) memory.fill(bytes, at.input, at.input + bytes.length);
    this.hostBytesLeft = HOST_BYTES * bytes.length;
    const [from, to] = [bytes.indexOf(lineEnd) + 1, bytes.lastIndexOf(lineEnd) + 1];
    const isReversed = options.reverseFollows ?? false;
    const count = kernel.scan(
      at.input + from,
      at.input + to,
      lineEnd,
      format === 'edges',
      isReversed,
      at.stretches,
    );
    const written = new Uint32Array(memory.buffer, at.stretches, 2 * count);
    const stretches: Stretch[] = [];
    for (let cell = 0, start = from; cell < written.length; cell += 2) {
      const end = written[cell] - at.input;
      stretches.push({ start, end, rows: written[cell + 1] });
      start = end;
    }
    return { stretches, rows: this.copyRows() };
  }

  /** Into one buffer, which can be sent to another thread. */
  private copyRows(): FactRows {
    const { kernel, memory, at } = this;
    const lengths = lengthsOf(kernel.rowCount(), kernel.stringCount(), kernel.nextByte() - at.bytes);
    const sizeOf = (name: ColumnName) => lengths[name] * COLUMNS[name].BYTES_PER_ELEMENT;
    const copy = Buffer.allocUnsafeSlow(NAMES.reduce((sum, name) => sum + sizeOf(name), 0));
    let end = 0;
    const columns = NAMES.map((name) => {
      const start = end;
      end += sizeOf(name);
      if (end > start) copy.fill(memory.subarray(at[name], at[name] + sizeOf(name)), start, end);
      return [name, new COLUMNS[name](copy.buffer, start, lengths[name])];
    });
    return Object.fromEntries(columns);
  }

  private writeEntities(
    kind: number,
    json: number,
    jsonEnd: number,
    platform: number,
    platformEnd: number,
  ): boolean {
    const { kernel, memory } = this;
    const given: string | string[] = JSON.parse(memory.toString('utf8', json, jsonEnd));
    const [listed, text] = typeof given === 'string' ? [undefined, given] : [given, ''];
    try {
      for (const entity of ENTITIES[kind](listed, text, memory.toString('latin1', platform, platformEnd))) {
        this.hostBytesLeft -= Buffer.byteLength(entity);
        if (this.hostBytesLeft < 0) return false;
        const start = kernel.nextByte();
        kernel.endString(start + memory.write(entity, start));
      }
      return true;
    } catch (error) {
      // The reader will word it, at its line.
      if (error instanceof SwaygraphError) return false;
      throw error;
    }
  }
}

function lengthsOf(rows: number, strings: number, bytes: number): Record<ColumnName, number> {
  const byRow = { kinds: rows, timeMs: rows, firstUrl: rows, firstMention: rows };
  return { ...byRow, counts: COUNTS * rows, first: rows + 1, offsets: strings + 1, bytes };
}
