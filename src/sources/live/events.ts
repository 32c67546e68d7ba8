import { SwaygraphError } from '../../model/errors.ts';
import type { Fact } from '../../model/facts.ts';
import { valueReader } from '../files/json/formats.ts';
import { parseJson } from '../files/json/parse.ts';
import type { ReadOptions } from '../files/options.ts';
import { Reading } from '../files/reading.ts';
import { LateLinks } from '../files/tables/late-links.ts';
import { RowNumbers } from '../files/tables/row-numbers.ts';

/** A reading keeps tallies, as of a file. An endless stream needs a new one now and then. */
const EVENTS_PER_READING = 10_000;

/** Turns a stream's events into facts, in whichever JSON format `import` knows. A bad one is skipped. */
export class EventReader {
  readonly options: ReadOptions;
  readonly skip: (cause: string) => void;
  private readonly syncedAccounts = new Set<string>();
  private current: { reading: Reading; read(value: unknown, line: number): void };

  constructor(options: ReadOptions, onSkip: (cause: string) => void) {
    this.options = options;
    this.skip = onSkip;
    this.current = this.begin();
  }

  /** Undefined when the text is not JSON. */
  parse(text: string, place = 'an event'): unknown {
    return this.orSkip(place, () => parseJson(text));
  }

  factsOf(value: unknown, place = 'an event'): Fact[] {
    if (value === undefined) return [];
    if (this.current.reading.report.rows >= EVENTS_PER_READING) this.current = this.begin();
    const { reading, read } = this.current;
    this.orSkip(place, () => {
      read(value, 1);
      reading.settle();
    });
    for (const { cause } of reading.report.problems.splice(0)) this.skip(`${place}: ${cause}`);
    reading.run.links.release(true);
    return reading.run.facts.splice(0);
  }

  private begin(): EventReader['current'] {
    const facts: Fact[] = [];
    const run = {
      options: this.options,
      facts,
      earlier: [],
      files: [],
      links: new LateLinks(facts),
      rowNumbers: new RowNumbers(),
      archiveOwners: new Map(),
    };
    const reading = new Reading('stream', run, this.syncedAccounts);
    return { reading, read: valueReader(reading, 'JSON') };
  }

  private orSkip(place: string, work: () => unknown): unknown {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof SwaygraphError)) throw error;
      return void this.skip(`${place}: ${error.message}`);
    }
  }
}
