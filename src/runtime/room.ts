// Whether a corpus will fit in memory. It goes by what the first part took: a file's size says little of its posts.
import { getHeapStatistics } from 'node:v8';
import { SwaygraphError } from '../model/errors.ts';
import { machineMemoryMib } from './memory.ts';

/** Building takes a third more than reading has by its end, and the system needs the rest. */
const MOST_OF_MACHINE = 0.65;
/** The local Neo4j's importer or server runs beside an import, and takes up to two fifths. */
const MOST_BESIDE_NEO4J = 0.35;
const MOST_OF_HEAP = 0.7;
/** Less growth than this is mostly threads and buffers, and predicts nothing. */
const TELLING_MIB = 512;
/** Later rows repeat earlier users and posts, so a forecast runs high. */
const FORECAST_MARGIN = 1.5;

export const WAY_TO_SPARK =
  'Spark can take it: run `swaygraph spark start`, and ask with `--engine spark`. In place of `--from`, first `swaygraph import` the files, which works at any size. docs/spark.md has the way to a cluster.';

const usedMib = () => process.memoryUsage.rss() / 2 ** 20;

/** Make one just before reading. */
export class Room {
  private readonly machineMib: number;
  private readonly used: () => number;
  private readonly startMib: number;

  constructor(machineMib = machineMemoryMib(), used = usedMib) {
    this.machineMib = machineMib;
    this.used = used;
    this.startMib = used();
  }

  /** Whether an import should hold no more than it does. */
  get isShort(): boolean {
    const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
    return this.used() > this.machineMib * MOST_BESIDE_NEO4J || used > limit * MOST_OF_HEAP;
  }

  /** Refuses as soon as the whole is sure not to fit. `share` is how much has been read, from 0 to 1, if that is known. */
  check(share?: number): void {
    const mostMib = this.machineMib * MOST_OF_MACHINE;
    const grownMib = this.used() - this.startMib;
    const forecastMib = share && grownMib > TELLING_MIB ? grownMib / share : 0;
    if (grownMib <= mostMib && forecastMib <= mostMib * FORECAST_MARGIN) return;
    const need = forecastMib > 0 ? `about ${gibibytes(forecastMib)}` : `over ${gibibytes(mostMib)}`;
    throw new SwaygraphError(
      'input',
      `The data would take ${need} of memory, which is too much for this machine's ${gibibytes(this.machineMib)}. ${WAY_TO_SPARK}`,
    );
  }
}

function gibibytes(mib: number): string {
  return `${(mib / 1024).toLocaleString('en', { maximumSignificantDigits: 2 })} GiB`;
}
