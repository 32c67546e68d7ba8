import type { Payload } from '../../networks/payload.ts';
import type { Reading } from '../reading.ts';

export interface JsonFormat {
  name: string;
  matches(value: Payload): boolean;
  /** Hands the value's rows to the reading: one for a post, many for a page or a thread. */
  read(value: Payload, line: number, reading: Reading): void;
}
