import type { PostRecord } from '../../../model/records.ts';

const ROW_NUMBER = /^\d{1,7}$/;
/** Tables that number their rows begin alike, so the first rows show it. */
const MAX_ROWS = 20_000;
/** A copy that was cut short still begins as the whole does. */
const COMPARED_CHARACTERS = 15;

/** Finds rows that would merge into one post though they say different things. Other authors' rows stay apart anyway. */
export class RowNumbers {
  private readonly beginnings = new Map<string, string>();

  collides({ platform, id, authorId, text, editedAt }: PostRecord): boolean {
    if (!text || editedAt || !ROW_NUMBER.test(id)) return false;
    // As JSON these are copies. A cell keeps the whole chunk that it was cut from in memory.
    const key = JSON.stringify([platform, id, authorId?.toLowerCase()]);
    const beginning = JSON.stringify(text.slice(0, COMPARED_CHARACTERS));
    const known = this.beginnings.get(key);
    if (known === undefined && this.beginnings.size < MAX_ROWS) this.beginnings.set(key, beginning);
    return known !== undefined && known !== beginning;
  }
}
