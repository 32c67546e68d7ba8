import type { SocialRecord } from '../../../model/records.ts';
import type { Payload } from '../../networks/payload.ts';
import type { Essential } from '../columns/doubts.ts';
import type { Reading } from '../reading.ts';

export interface JsonFormat {
  name: string;
  matches(value: Payload): boolean;
  /** Hands the value's rows to the reading: one for a post, many for a page or a thread. */
  read(value: Payload, line: number, reading: Reading): void;
  /** For a format of single posts, which scrapers imitate: what it makes of one, so that this can be checked. */
  trial?(value: Payload): SocialRecord[];
  /** For a format of pages: the value on which to make the trial. */
  firstItem?(page: Payload): Payload | undefined;
  /** For a format whose value reads differently once its account is among the reading's `syncedAccounts`. */
  accountOf?(value: Payload): string | undefined;
  /** What its posts may lack in good order. */
  omits?: Essential[];
}
