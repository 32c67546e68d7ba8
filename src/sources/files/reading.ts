import { SwaygraphError } from '../../model/errors.ts';
import type { Fact } from '../../model/facts.ts';
import type { SocialRecord, UserRecord } from '../../model/records.ts';
import { addFacts } from '../../model/to-facts.ts';
import { AmbiguousDate, TimeReader } from './dates/time-reader.ts';
import { FileError } from './errors.ts';
import type { ReadOptions } from './options.ts';
import { Recent } from './recent.ts';
import { emptyReport, type FileReport } from './report.ts';
import type { LateLinks } from './tables/late-links.ts';
import { Tally } from './tally.ts';

const MAX_PROBLEMS = 20;
/** Rows that may wait for a later date to show whether days or months come first. */
const MAX_WAITING_ROWS = 20_000;

/** What the files of one call share. */
export interface Run {
  options: ReadOptions;
  /** Read, and not yet handed on. */
  facts: Fact[];
  files: FileReport[];
  links: LateLinks;
  /** Whose X archive each folder holds. */
  archiveOwners: Map<string, UserRecord>;
}

/** A reader of text that comes in pieces, cut anywhere. */
export interface TextParser {
  push(text: string): void;
  end(): void;
}

type RowReader = () => SocialRecord[];

/** One file on its way to facts. Every format hands its rows to this. */
export class Reading {
  readonly run: Run;
  readonly report: FileReport;
  readonly times: TimeReader;
  readonly recent = new Recent();
  /** Whether the file is in order even if it gives no record. */
  mayBeEmpty = false;
  private readonly tally = new Tally();
  private readonly formats = new Set<string>();
  private lastLine = 0;
  private waiting: { line: number; read: RowReader; cause: string }[] = [];

  constructor(file: string, run: Run) {
    this.run = run;
    this.report = emptyReport(file);
    this.times = new TimeReader(run.options);
  }

  recognise(format: string): void {
    if (this.formats.has(format)) return;
    this.report.format = [...this.formats.add(format)].join(', ');
  }

  /** Keeps all of a row's records, or none and the cause. */
  row(line: number, read: RowReader): void {
    this.report.rows++;
    this.lastLine = line;
    this.attempt(line, read, true);
  }

  /** Records that stand beside the rows, such as the users of a page. */
  attempt(line: number, read: RowReader, isRow = false): void {
    const { facts } = this.run;
    const start = facts.length;
    try {
      const records = read();
      for (const record of records) this.add(record);
      this.count(records, start, isRow);
    } catch (error) {
      facts.length = start;
      this.recent.clear();
      if (!(error instanceof SwaygraphError) || error instanceof FileError) throw error;
      if (!(error instanceof AmbiguousDate)) this.problem(line, error.message);
      else if (this.waiting.push({ line, read, cause: error.message }) > MAX_WAITING_ROWS) this.settle();
    }
  }

  skip(line: number, cause: string): void {
    this.report.rows++;
    this.problem(line, cause);
  }

  /** A row that is in order and holds no record. `what` is plural. */
  pass(what: string): void {
    this.report.rows++;
    this.note(what);
  }

  note(what: string, count = 1): void {
    this.tally.note(what, count);
  }

  warn(warning: string): void {
    const { warnings } = this.report;
    if (warnings.length < MAX_PROBLEMS && !warnings.includes(warning)) warnings.push(warning);
  }

  /** Reads the rows that waited for the order of day and month. */
  settle(): void {
    const { waiting } = this;
    if (waiting.length === 0) return;
    this.waiting = [];
    if (!this.times.order) throw new FileError(`line ${waiting[0].line}: ${waiting[0].cause}`);
    for (const { line, read } of waiting) this.attempt(line, read);
  }

  /** The rest of the file is lost, which counts as one skipped row. */
  stop(cause: string): void {
    const [, line, reason] = /^line (\d+): (.*)/s.exec(cause) ?? [];
    this.skip(line ? Number(line) : this.lastLine + 1, reason ?? cause);
    this.warn('it was read only in part');
  }

  /** An archive has no report of its own: its members have. */
  withdraw(): void {
    this.mayBeEmpty = true;
    this.run.files.splice(this.run.files.indexOf(this.report), 1);
  }

  close(): void {
    this.report.posts = this.tally.posts;
    this.report.notes = this.tally.notes();
  }

  private add(record: SocialRecord): void {
    record.platform ??= this.run.options.sourcePlatform;
    if (record.type === 'user') {
      if (this.recent.knowsUser(record)) return;
      this.recent.addUser(record);
    } else if (record.type === 'post' && record.createdAt) {
      record.createdAt = this.times.iso(record.createdAt);
    }
    addFacts(record, this.run.facts);
  }

  private count(records: SocialRecord[], start: number, isRow: boolean): void {
    const { facts } = this.run;
    this.report.records += records.length;
    if (isRow && records.length === 0)
      this.note('rows about other things than posts, users, likes and follows');
    if (isRow && records.length === 1 && records[0].type === 'user') this.note('users');
    for (let index = start; index < facts.length; index++) this.tally.add(facts[index]);
  }

  private problem(line: number, cause: string): void {
    this.report.skipped++;
    if (this.report.problems.length < MAX_PROBLEMS) this.report.problems.push({ line, cause });
  }
}
