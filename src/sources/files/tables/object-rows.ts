import { SwaygraphError } from '../../../model/errors.ts';
import { isPayload, objectsOf, type Payload } from '../../networks/payload.ts';
import type { Reading } from '../reading.ts';
import type { Row } from './cells.ts';
import { Paths } from './nested-cells.ts';
import { type Placed, SampledRows } from './sampled-rows.ts';

const ANSWER_KEYS = ['comments', 'replies', 'children', 'top_comments'];

/** The objects that scrapers nest inside the post that they answer. */
export function answersIn(value: Payload): Payload[] | undefined {
  for (const key of ANSWER_KEYS) {
    const list = value[key];
    if (Array.isArray(list) && isPayload(list[0])) return objectsOf(list);
  }
  return undefined;
}

/** Reads objects as the rows of a table whose columns are the paths met so far, such as `user.id`. */
export class ObjectRows {
  private readonly reading: Reading;
  private readonly container: string;
  private readonly paths = new Paths();
  private readonly rows: SampledRows;
  /** Nested answers have keys of their own, and so a table of their own. */
  private answers: ObjectRows | undefined;

  constructor(reading: Reading, container: string, outer?: SampledRows) {
    this.reading = reading;
    this.container = container;
    this.rows = new SampledRows(reading, container, this.paths.header, outer);
    if (outer) this.answers = this;
  }

  read(value: Payload, line: number, above?: Placed): void {
    const row: Row = [];
    try {
      this.paths.flatten(value, row);
    } catch (error) {
      if (!(error instanceof SwaygraphError)) throw error;
      this.reading.skip(line, `a cell is ${error.message}`);
      return;
    }
    const placed: Placed = { row, line, above, post: undefined };
    this.rows.add(placed);
    for (const answer of answersIn(value) ?? []) {
      this.answers ??= new ObjectRows(this.reading, this.container, this.rows);
      this.answers.read(answer, line, placed);
    }
  }
}
