import type { PostRecord } from '../../../model/records.ts';

const MERGED =
  'rows with different texts share an id and an author, so only the longest text of each is kept. If the ids are row numbers, import each table with a --source-platform of its own, or leave them out with --map unused=COLUMN';
const ROW_NUMBER = /^\d{1,7}$/;
/** Tables that number their rows begin alike, so the first rows show it. */
const MAX_ROWS = 20_000;
/** A copy that was cut short still begins as the whole does. */
const COMPARED_CHARACTERS = 15;

export function mayBeNumbered({ id, text, editedAt }: PostRecord): boolean {
  return Boolean(text) && !editedAt && ROW_NUMBER.test(id);
}

/** Finds rows that would merge into one post though they say different things. Other authors' rows stay apart anyway. */
export class RowNumbers {
  private readonly beginnings = new Map<string, string>();

  check(post: PostRecord, reading: { warn(warning: string): void }): void {
    if (!mayBeNumbered(post)) return;
    const { platform, id, authorId, text = '' } = post;
    // As JSON these are copies. A cell keeps the whole chunk that it was cut from in memory.
    const key = JSON.stringify([platform, id, authorId?.toLowerCase()]);
    const beginning = JSON.stringify(text.slice(0, COMPARED_CHARACTERS));
    const known = this.beginnings.get(key);
    if (known === undefined && this.beginnings.size < MAX_ROWS) this.beginnings.set(key, beginning);
    if (known !== undefined && known !== beginning) reading.warn(MERGED);
  }
}
