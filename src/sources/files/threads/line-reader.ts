import type { Fact } from '../../../model/facts.ts';
import type { SocialRecord } from '../../../model/records.ts';
import { isPayload } from '../../networks/payload.ts';
import { TimeReader } from '../dates/time-reader.ts';
import { FORMATS, STATELESS } from '../json/formats.ts';
import { withoutComma } from '../json/index.ts';
import { parseJsonOrPython } from '../json/python-literal.ts';
import { unwrapped } from '../json/unwrap.ts';
import { itemOnTrial } from '../json/values.ts';
import type { ReadOptions } from '../options.ts';
import type { Reading } from '../reading.ts';
import { addRowFacts, type ReadyRow } from '../row-facts.ts';
import type { ReadyLine } from './ready-lines.ts';

/**
 * Reads a line of JSON on a helper thread, and stands in for a `Reading`. A format that asks anything else of it throws,
 * which leaves the line unread.
 */
export class LineReader implements Pick<Reading, 'row' | 'attempt' | 'syncedAccounts'> {
  readonly syncedAccounts = new Set<string>();
  private readonly options: ReadOptions;
  private readonly clock: TimeReader;
  private rows: ReadyRow[] = [];

  constructor(options: ReadOptions) {
    this.options = options;
    this.clock = new TimeReader(options);
  }

  read(json: string): ReadyLine | undefined {
    this.rows = [];
    if (this.syncedAccounts.size > 0) this.syncedAccounts.clear();
    this.clock.order = this.options.dateOrder;
    try {
      const parsed = parseJsonOrPython(withoutComma(json));
      const value = isPayload(parsed) && unwrapped(parsed);
      if (!isPayload(value)) return undefined;
      const format = FORMATS.findIndex(({ matches }) => matches(value));
      if (!STATELESS.has(FORMATS[format])) return undefined;
      const needsVerdict = itemOnTrial(FORMATS[format], value) !== undefined;
      FORMATS[format].read(value, 0, this as unknown as Reading);
      const { rows } = this;
      const hasNote = rows.length === 0 || rows.some(({ isRow, records }) => isRow && records === 0);
      const showsDateOrder = this.clock.order !== this.options.dateOrder;
      if (hasNote || showsDateOrder || this.syncedAccounts.size > 0) return undefined;
      return { format, needsVerdict, account: FORMATS[format].accountOf?.(value), rows };
    } catch {
      return undefined;
    }
  }

  row(line: number, read: () => SocialRecord[], collectedAt?: string): void {
    this.attempt(line, read, collectedAt, true);
  }

  attempt(_line: number, read: () => SocialRecord[], collectedAt?: string, isRow = false): void {
    const records = read();
    const facts: Fact[] = [];
    const users = addRowFacts(records, facts, this.clock, this.options);
    this.rows.push({ users, records: records.length, isRow, collectedAt, facts });
  }
}
