import type { Fact } from '../../model/facts.ts';
import type { MixedFacts } from '../../model/packed-facts.ts';
import type { UserRecord } from '../../model/records.ts';
import type { ReadOptions } from './options.ts';
import type { FileReport } from './report.ts';
import type { Samples } from './samples.ts';
import type { ShareRead } from './share-read.ts';
import type { LateLinks } from './tables/late-links.ts';
import type { RowNumbers } from './tables/row-numbers.ts';
import type { Helpers } from './threads/helpers.ts';

/** What the files of one call share. */
export interface Run {
  options: ReadOptions;
  /** Read, and not yet handed on. */
  facts: Fact[];
  /** The same up to the last packed facts, which come before `facts`. */
  earlier: MixedFacts;
  files: FileReport[];
  links: LateLinks;
  rowNumbers: RowNumbers;
  /** Whose archive each folder holds. */
  archiveOwners: Map<string, UserRecord>;
  samples?: Samples;
  helpers?: Helpers;
  progress?: ShareRead;
}
