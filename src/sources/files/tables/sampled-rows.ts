import type { PostRecord } from '../../../model/records.ts';
import { formatOf, unknownColumns } from '../columns/account.ts';
import { type Judgement, judge } from '../columns/judge.ts';
import { awaitedColumns, rowsFilling } from '../columns/late-columns.ts';
import type { Layout } from '../columns/layout.ts';
import type { Reading } from '../reading.ts';
import { cellOf, type Row } from './cells.ts';
import { noKnownIds } from './post-ids.ts';
import { type RowReader, rowReader } from './row-reader.ts';

const SAMPLE_ROWS = 500;

export interface Placed {
  row: Row;
  line: number;
  /** The row inside which this one was nested, as a comment may be. */
  above?: Placed;
  /** Set once it has been read. */
  post?: PostRecord;
}

/** All that decides how the next row is read, if it fills no `awaited` column. */
export interface SteadyRows {
  layout: Layout;
  awaited: number[];
  needsRoundedAliases: boolean | undefined;
  dateOrder: Layout['dateOrder'];
  /** Changes with any of them. */
  stamp: string;
}

/** Holds a table's first rows back until its columns have been judged by them, and then reads every row. */
export class SampledRows {
  private readonly reading: Reading;
  private readonly container: string;
  /** Shared with whoever adds columns to it. */
  private readonly header: string[];
  /** The table of the rows inside which these are nested, which must be read first. */
  private readonly outer: SampledRows | undefined;
  private readonly readRow: RowReader;
  private readonly ids = noKnownIds();
  private judgements = 0;
  private held: Placed[] = [];
  private sample: Row[] = [];
  private awaited: number[] = [];
  private judgement: Judgement | undefined;
  /** Why no row can be read, if none can. */
  private complaint: string | undefined;

  constructor(reading: Reading, container: string, header: string[], outer?: SampledRows) {
    this.reading = reading;
    this.container = container;
    this.header = header;
    this.outer = outer;
    this.readRow = rowReader(reading, this.ids);
    reading.onRelease(() => this.release());
  }

  /** Undefined while rows wait to be judged. */
  steady(): SteadyRows | undefined {
    const { judgement, awaited, ids, judgements } = this;
    if (this.held.length > 0 || judgement?.header.length !== this.header.length || this.complaint)
      return undefined;
    const state = { needsRoundedAliases: ids.needsRoundedAliases, dateOrder: this.reading.times.order };
    return { layout: judgement.layout, awaited, ...state, stamp: JSON.stringify([judgements, state]) };
  }

  add(placed: Placed): void {
    const { judgement } = this;
    // New columns, and those that were empty so far, are judged by the rows that fill them and the first ones.
    if (
      this.held.length === 0 &&
      judgement?.header.length === this.header.length &&
      cellOf(placed.row, this.awaited) === undefined
    )
      this.read(placed, judgement);
    else if (this.held.push(placed) === SAMPLE_ROWS) this.release();
  }

  private release(): void {
    const { held, reading } = this;
    if (held.length === 0) return;
    this.held = [];
    this.outer?.release();
    const rows = [...this.sample, ...held.map(({ row }) => row)];
    if (this.sample.length < SAMPLE_ROWS) this.sample = rows;
    else this.sample.push(...rowsFilling(this.awaited, rows.slice(this.sample.length)));
    const judgement = judge([...this.header], rows, reading.run.options.map, this.outer?.judgement?.evidence);
    this.judgement = judgement;
    this.judgements++;
    this.awaited = awaitedColumns(judgement);
    this.complaint = judgement.layout.kind === 'unknown' ? unknownColumns(judgement) : undefined;
    if (this.complaint) reading.unknownTable = judgement;
    else {
      reading.recognise(formatOf(judgement, this.container));
      reading.tables.set(this, judgement);
      reading.times.order ??= judgement.layout.dateOrder;
    }
    for (const placed of held) this.read(placed, judgement);
  }

  private read(placed: Placed, { layout }: Judgement): void {
    this.outer?.release();
    if (this.complaint) this.reading.skip(placed.line, this.complaint);
    else this.readRow(placed, layout);
  }
}
