import { SwaygraphError } from '../../../model/errors.ts';
import type { SocialRecord } from '../../../model/records.ts';
import { blueskyPostRecords } from '../../networks/bluesky-views.ts';
import { mastodonRecords } from '../../networks/mastodon.ts';
import { isPayload, type Payload } from '../../networks/payload.ts';
import { redditRecords } from '../../networks/reddit.ts';
import { parseJsonOrPython } from '../json/python-literal.ts';
import type { Reading } from '../reading.ts';
import type { Row } from './cells.ts';
import { type Layout, layoutOf } from './layout.ts';
import { announce, unknownColumns } from './layout-messages.ts';
import { isPrintedObject, mayNest, payloadOf } from './nested-cells.ts';
import { type RowReader, rowReader } from './row-reader.ts';

/** These tables are a network's payloads, laid flat. */
export const PAYLOAD_MAPPERS: Partial<Record<Layout['kind'], (payload: Payload) => SocialRecord[]>> = {
  Reddit: redditRecords,
  Mastodon: mastodonRecords,
  Bluesky: blueskyPostRecords,
};

/** Deep enough for `quotedTweet.user.username`. */
const MAX_PATH_KEYS = 4;
/** Objects that use data as keys would add columns without end. */
const MAX_COLUMNS = 2000;

/** Reads objects as the rows of a table whose columns are the paths met so far, such as `user.id`. */
export class ObjectRows {
  private readonly reading: Reading;
  private readonly container: string;
  private readonly readRow: RowReader;
  private readonly columns = new Map<string, number>();
  private layout: Layout | undefined;

  constructor(reading: Reading, container: string) {
    this.reading = reading;
    this.container = container;
    this.readRow = rowReader(reading);
  }

  read(value: Payload, line: number): void {
    const { reading } = this;
    const row: Row = [];
    try {
      this.flatten(value, '', 1, row);
    } catch (error) {
      if (!(error instanceof SwaygraphError)) throw error;
      reading.skip(line, `a cell is ${error.message}`);
      return;
    }
    const layout = this.layout ?? this.findLayout();
    const mapper = PAYLOAD_MAPPERS[layout.kind];
    if (layout.kind === 'unknown') reading.skip(line, unknownColumns(Object.keys(value), layout));
    else if (mapper) reading.row(line, () => mapper(payloadOf(value)));
    else this.readRow(row, line, layout);
  }

  private findLayout(): Layout {
    this.layout = layoutOf([...this.columns.keys()], this.reading.run.options.map);
    if (this.layout.kind !== 'unknown') announce(this.layout, this.container, this.reading);
    return this.layout;
  }

  private flatten(value: Payload, prefix: string, depth: number, row: Row): void {
    for (const key in value) {
      const held = value[key];
      const isPrinted = isPrintedObject(held) && mayNest(key);
      const cell = isPrinted ? parseJsonOrPython(held) : held;
      if (!isPayload(cell)) {
        const column = this.columns.get(prefix + key) ?? this.addColumn(prefix + key);
        if (column !== undefined) row[column] = cell;
      } else if (depth < MAX_PATH_KEYS) {
        this.flatten(cell, `${prefix}${isPrinted ? key.replace(/_str$/, '') : key}.`, depth + 1, row);
      }
    }
  }

  private addColumn(path: string): number | undefined {
    if (this.columns.size === MAX_COLUMNS) return undefined;
    this.layout = undefined;
    return this.columns.set(path, this.columns.size).size - 1;
  }
}
