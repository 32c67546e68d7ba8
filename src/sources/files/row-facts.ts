import type { Fact } from '../../model/facts.ts';
import type { SocialRecord, UserRecord } from '../../model/records.ts';
import { addFacts } from '../../model/to-facts.ts';
import type { TimeReader } from './dates/time-reader.ts';
import type { ReadOptions } from './options.ts';

/** What is left to do for a row once its facts are made, and depends on the rows before it. */
export interface RowRest {
  /** They become facts later, since the file's posts date them. */
  users: UserRecord[];
  /** How many it gave, with the users. */
  records: number;
  /** False for records that stand beside the rows, such as the users of a page. */
  isRow: boolean;
  collectedAt?: string;
}

/** A row that another thread has read. */
export interface ReadyRow extends RowRest {
  facts: Fact[];
}

/** Appends the facts of a row's records to `facts`, but for the users, which it returns. */
export function addRowFacts(
  records: SocialRecord[],
  facts: Fact[],
  times: TimeReader,
  { sourcePlatform }: ReadOptions,
): UserRecord[] {
  const users: UserRecord[] = [];
  for (const record of records) {
    if (sourcePlatform) record.platform ??= sourcePlatform;
    if (record.type === 'post' && record.createdAt) record.createdAt = times.iso(record.createdAt);
    if (record.type === 'user') users.push(record);
    else addFacts(record, facts);
  }
  return users;
}
