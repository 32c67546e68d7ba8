import type { Fact } from '../../model/facts.ts';
import { doubling } from '../../runtime/clock.ts';
import type { Surroundings } from '../networks/api/client.ts';
import type { EventReader } from './events.ts';

/** One event or a few. A heartbeat is an arrival with nothing in it. */
export interface Arrival {
  facts: Fact[];
  /** The events as JSON, in a form that `import` reads. */
  raw?: string[];
  /** Where to resume once these facts are stored. */
  cursor?: string;
}

/** What a source is given for one connection. */
export interface Link extends Surroundings {
  signal: AbortSignal;
  cursor?: string;
  events: EventReader;
  /** The connection stands. With `isReplayed`, it brings all that happened since the last one. */
  opened(isReplayed: boolean): void;
  /** The replay turns out to be incomplete. */
  missed(): void;
}

export interface Completer {
  /** Whether it would ask for something now, even without new facts. */
  readonly hasWork: boolean;
  /** More facts about these and earlier ones. It gives up soon, and never fails for the network's sake. */
  factsFor(kept: Fact[], isLast: boolean): Promise<Fact[]>;
}

export interface Source {
  /** Its cursor and gaps are stored under this name. */
  name: string;
  /** What it reads is billed, so the sink must have taken a write first. */
  isPaid?: boolean;
  /** For a source whose events leave something out, which is worth asking for only for the facts that are kept. */
  completer?(around: Surroundings): Completer | undefined;
  /** Returns when the source has no more to give, and throws when the connection breaks. */
  connect(link: Link): AsyncIterable<Arrival>;
  /** How long to wait after so many failures in a row. A source without it is never connected again. */
  backoffMs?(failures: number, error: unknown): number;
}

export const DEFAULT_SILENCE_SECONDS = 70;

export function usualBackoffMs(failures: number): number {
  return doubling(failures, 250, 30_000);
}
