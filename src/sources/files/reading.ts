import { SwaygraphError } from '../../model/errors.ts';
import { FactUnpacker, isPost, type PackedFacts } from '../../model/packed-facts.ts';
import type { SocialRecord } from '../../model/records.ts';
import { closeReport } from './closing.ts';
import { columnReports } from './columns/account.ts';
import type { Essential } from './columns/doubts.ts';
import type { Judgement } from './columns/judge.ts';
import { AmbiguousDate, TimeReader } from './dates/time-reader.ts';
import { FileError } from './errors.ts';
import { Recent } from './recent.ts';
import { emptyReport, type FileReport } from './report.ts';
import { addRowFacts, type ReadyRow, type RowRest } from './row-facts.ts';
import type { Run } from './run.ts';
import { Sightings } from './sightings.ts';
import { Tally } from './tally.ts';

const MAX_PROBLEMS = 20;
/** Rows that may wait for a later date to show whether days or months come first. */
const MAX_WAITING_ROWS = 20_000;
/** No records, for a reason that has been noted. */
const LEFT_OUT: SocialRecord[] = [];

type RowReader = () => SocialRecord[];

/** One file on its way to facts. Every format hands its rows to this. */
export class Reading {
  readonly run: Run;
  readonly report: FileReport;
  readonly times: TimeReader;
  readonly recent = new Recent();
  /** Those that one of Bluesky's syncs has hidden, until they next write. */
  readonly syncedAccounts: Set<string>;
  /** The latest judgement of each of the file's tables. */
  readonly tables = new Map<object, Judgement>();
  /** Its columns are reported if no table is read, so that they can be mapped. */
  unknownTable: Judgement | undefined;
  /** Whether the file is in order even if it gives no record. */
  mayBeEmpty = false;
  private readonly tally = new Tally();
  private readonly formats = new Set<string>();
  private readonly sightings: Sightings;
  private readonly releases: (() => void)[] = [];
  private wantsSamples = true;
  private lastLine = 0;
  private waiting: { line: number; read: RowReader; cause: string }[] = [];

  constructor(file: string, run: Run, syncedAccounts = new Set<string>()) {
    this.syncedAccounts = syncedAccounts;
    this.run = run;
    this.report = emptyReport(file);
    this.times = new TimeReader(run.options);
    this.sightings = new Sightings(run.facts, this.times);
  }

  /** `omits` is what the format's posts may lack in good order. */
  recognise(format: string, omits: Essential[] = []): void {
    if (this.formats.has(format)) return;
    for (const what of omits) this.excuse(what);
    this.report.format = [...this.formats.add(format)].join(', ');
  }

  /** No warning is due, though no post that passes through here may have it. */
  excuse(what: Essential): void {
    this.tally.lacking.delete(what);
  }

  /** Keeps all of a row's records, or none and the cause. */
  row(line: number, read: RowReader, collectedAt?: string): void {
    this.beginRow(line);
    this.attempt(line, read, collectedAt, true);
  }

  /** Records that stand beside the rows, such as the users of a page. */
  attempt(line: number, read: RowReader, collectedAt?: string, isRow = false): void {
    const { facts, options } = this.run;
    const start = facts.length;
    try {
      const records = read();
      const users = addRowFacts(records, facts, this.times, options);
      this.finishRow(start, { users, records: records.length, isRow, collectedAt });
      if (isRow && records.length === 0 && records !== LEFT_OUT)
        this.note('rows about other things than posts, users, likes and follows');
    } catch (error) {
      const cause = this.undoRow(start, error);
      if (!(error instanceof AmbiguousDate)) this.problem(line, cause);
      else if (this.waiting.push({ line, read, cause }) > MAX_WAITING_ROWS) this.readWaiting();
    }
  }

  /** In place of `row` or `attempt`. */
  readyRow(line: number, row: ReadyRow): void {
    const { facts } = this.run;
    const start = facts.length;
    if (row.isRow) this.beginRow(line);
    try {
      for (const fact of row.facts) facts.push(fact);
      this.finishRow(start, row);
    } catch (error) {
      this.problem(line, this.undoRow(start, error));
    }
  }

  /** In place of `row`, for one fact on each line from `line` on. */
  packedRows(line: number, packed: PackedFacts): void {
    const { report, run } = this;
    const { rows, from, to } = packed;
    for (const fact of run.facts.splice(0)) run.earlier.push(fact);
    run.earlier.push(packed);
    for (let row = from; row < to && this.wantsSamples; row++) {
      if (isPost(rows.kinds[row]) || (row === from && report.records === 0))
        this.wantsSamples = run.samples?.offer(report, new FactUnpacker(packed).fact(row)) ?? false;
    }
    report.rows += to - from;
    report.records += to - from;
    this.lastLine = line + to - from - 1;
    this.sightings.addPacked(packed, this.tables.size > 0);
    this.tally.addPacked(packed);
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

  /** For a row that was written for followers or for named people alone. */
  leaveOutPrivate(): SocialRecord[] {
    this.mayBeEmpty = true;
    this.note('private and direct statuses, left out');
    this.warn('private and direct statuses were left out');
    return LEFT_OUT;
  }

  /** For a reader that holds rows back. */
  onRelease(release: () => void): void {
    this.releases.push(release);
  }

  /** Lets go of all that was cut from the text so far. */
  release(): void {
    for (const release of this.releases) release();
    this.recent.clear();
    this.sightings.forgetRecent();
  }

  /** Reads all that was held back. */
  settle(): void {
    for (const release of this.releases) release();
    this.readWaiting();
    this.sightings.forgetRecent();
    this.sightings.sendUndated();
  }

  /** The rows that waited for the order of day and month. */
  private readWaiting(): void {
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
    this.sightings.forgetRecent();
    this.sightings.sendUndated();
    const lacking = this.tally.posts > 0 ? [...this.tally.lacking] : [];
    closeReport(this.report, [...this.tables.values()], lacking, this.run.options);
    if (this.unknownTable && this.report.records === 0)
      this.report.columns = columnReports(this.unknownTable);
  }

  private beginRow(line: number): void {
    this.report.rows++;
    if (line !== this.lastLine) this.sightings.beginPage();
    this.lastLine = line;
  }

  /** Returns the cause, unless it is more than the row's. */
  private undoRow(start: number, error: unknown): string {
    this.run.facts.length = start;
    this.recent.clear();
    if (!(error instanceof SwaygraphError) || error instanceof FileError) throw error;
    return error.message;
  }

  /** The row's facts begin at `start`. */
  private finishRow(start: number, row: RowRest): void {
    const { facts } = this.run;
    this.sightings.addUsers(row, start, this.tables.size > 0 ? 'table' : row.isRow ? 'item' : 'page');
    this.report.records += row.records;
    if (row.isRow && row.records === 1 && row.users.length === 1) this.note('users');
    for (let index = start; index < facts.length; index++) {
      this.tally.add(facts[index]);
      const isFirst = this.report.records === row.records;
      if (this.wantsSamples && (isFirst || facts[index].type === 'post'))
        this.wantsSamples = this.run.samples?.offer(this.report, facts[index]) ?? false;
    }
  }

  private problem(line: number, cause: string): void {
    this.report.skipped++;
    if (this.report.problems.length < MAX_PROBLEMS) this.report.problems.push({ line, cause });
  }
}
