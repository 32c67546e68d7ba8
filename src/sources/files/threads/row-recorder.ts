// On a helper thread, rows are read into a record of what they asked of their `Reading`. The main thread replays it.
import { SwaygraphError } from '../../../model/errors.ts';
import type { Fact } from '../../../model/facts.ts';
import { MAX_ID_LENGTH } from '../../../model/keys.ts';
import type { PostRecord, SocialRecord } from '../../../model/records.ts';
import type { Essential } from '../columns/doubts.ts';
import { AmbiguousDate, TimeReader } from '../dates/time-reader.ts';
import { FileError } from '../errors.ts';
import type { ReadOptions } from '../options.ts';
import type { Reading } from '../reading.ts';
import { Recent } from '../recent.ts';
import { addRowFacts } from '../row-facts.ts';
import type { Link } from '../tables/late-links.ts';
import { mayBeNumbered } from '../tables/row-numbers.ts';
import { packRow, unpackRow } from './packed-rows.ts';
import { type Packed, Packer, Unpacker } from './packing.ts';

const Step = { end: 0, row: 1, offer: 2, other: 3 } as const;

/** The rarer steps. */
const OTHERS = {
  warn: (reading: Reading, warning: string) => reading.warn(warning),
  note: (reading: Reading, what: string) => reading.note(what),
  excuse: (reading: Reading, what: Essential) => reading.excuse(what),
  request: (reading: Reading, link: Link) => reading.run.links.request(link),
  checkNumber: (reading: Reading, post: PostRecord) => reading.run.rowNumbers.check(post, reading),
  empty: (reading: Reading, isPrivate: boolean, line: number) =>
    reading.row(line, () => (isPrivate ? reading.leaveOutPrivate() : [])),
  fault: (reading: Reading, cause: string, line: number) =>
    reading.row(line, () => {
      throw new SwaygraphError('input', cause);
    }),
};
type Other = keyof typeof OTHERS;
const PRIVATE: SocialRecord[] = [];

/** Stands in for a `Reading`. A row that asks anything else of it throws. */
export class RowRecorder implements Pick<Reading, 'row' | 'warn' | 'note' | 'excuse' | 'leaveOutPrivate'> {
  readonly times: TimeReader;
  readonly recent = new Recent();
  readonly run;
  private readonly packer = new Packer();

  constructor(options: ReadOptions) {
    this.times = new TimeReader(options);
    const links = {
      offer: (alias: string, id: string) => {
        this.packer.number(Step.offer);
        this.packer.string(alias);
        this.packer.string(id);
      },
      request: (link: Link) => this.record('request', structuredClone(link)),
    };
    const check = ({ platform, id, authorId, text, editedAt }: PostRecord) => {
      const post = { type: 'post', platform, id, authorId, text, editedAt } as const;
      if (mayBeNumbered(post)) this.record('checkNumber', post);
    };
    this.run = { options, links, rowNumbers: { check } };
  }

  row(line: number, read: () => SocialRecord[], collectedAt?: string): void {
    try {
      const records = read();
      const facts: Fact[] = [];
      const users = addRowFacts(records, facts, this.times, this.run.options);
      // The main thread might refuse it, and would then forget the originals that it has lately seen.
      if (users.some(({ id, handle = '' }) => 2 * (id.length + handle.length) > MAX_ID_LENGTH))
        throw new Error('A user has a very long name');
      if (records.length === 0) this.record('empty', records === PRIVATE, line);
      else {
        this.packer.number(Step.row);
        this.packer.number(line);
        packRow({ users, records: records.length, isRow: true, collectedAt, facts }, this.packer);
      }
    } catch (error) {
      if (!(error instanceof SwaygraphError) || error instanceof FileError || error instanceof AmbiguousDate)
        throw error;
      this.recent.clear();
      this.record('fault', error.message, line);
    }
  }

  warn(warning: string): void {
    this.record('warn', warning);
  }

  note(what: string): void {
    this.record('note', what);
  }

  excuse(what: Essential): void {
    this.record('excuse', what);
  }

  leaveOutPrivate(): SocialRecord[] {
    return PRIVATE;
  }

  packed(): Packed {
    this.packer.number(Step.end);
    return this.packer.packed();
  }

  private record<Name extends Other>(
    name: Name,
    value: Parameters<(typeof OTHERS)[Name]>[1],
    line = 0,
  ): void {
    this.packer.number(Step.other);
    this.packer.object([name, value, line]);
  }
}

/** `linesBefore` is how many of the file's lines came before the recorded ones. */
export function replayRows(packed: Packed, reading: Reading, linesBefore: number): void {
  const from = new Unpacker(packed);
  for (let step = from.integer(); step !== Step.end; step = from.integer()) {
    if (step === Step.row) reading.readyRow(linesBefore + from.integer(), unpackRow(from));
    else if (step === Step.offer) reading.run.links.offer(from.string() as string, from.string() as string);
    else {
      const [name, value, line] = from.object<[Other, never, number]>();
      OTHERS[name](reading, value, linesBefore + line);
    }
  }
}
