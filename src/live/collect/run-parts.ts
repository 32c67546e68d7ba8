import type { Network, NetworkContext, Span } from '../../sources/collect/network.ts';
import type { CollectSettings } from '../../sources/collect/options.ts';
import type { Destination } from './destination.ts';
import type { Intake } from './intake.ts';
import type { LeftOut } from './left-out.ts';
import type { Matcher } from './matching.ts';
import type { Shortfalls } from './shortfalls.ts';

/** What the steps of one run share. */
export interface RunParts {
  settings: CollectSettings;
  wanted: Span;
  network: Network;
  context: NetworkContext;
  matcher?: Matcher;
  intake: Intake;
  leftOut: LeftOut;
  shortfalls: Shortfalls;
  destination: Destination;
  /** Writes what is in hand. A checkpoint replaces the last one, so give it only when all that it covers is. */
  store(checkpoint?: string): Promise<void>;
}
