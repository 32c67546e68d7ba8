import { CutShort, type Found } from './network.ts';

const MAX_EMPTY_PAGES = 100;

export interface Page<Item> {
  items: Item[];
  next?: string;
}

/** Follows cursors to the end. A short or empty page is no end; a cursor that comes again is. */
export async function* pages<Item>(
  read: (cursor: string | undefined) => Promise<Page<Item>>,
): AsyncGenerator<Item[]> {
  const followed = new Set<string>();
  for (let cursor: string | undefined, empties = 0; ; ) {
    const { items, next }: Page<Item> = await read(cursor);
    if (items.length > 0) yield items;
    empties = items.length > 0 ? 0 : empties + 1;
    if (!next || (followed.has(next) && empties > 0)) return;
    if (followed.has(next)) throw new CutShort('The server named the same next page twice.');
    if (empties === MAX_EMPTY_PAGES) throw new CutShort(`The server gave ${empties} empty pages in a row.`);
    followed.add(next);
    cursor = next;
  }
}

/**
 * Reads a capped search to its end, by starting it again from the oldest time seen. `tickMs` is the finest time
 * that the server tells apart. Returns false when the server turns out to ignore the time.
 */
export async function* pagesByTime(
  read: (untilMs: number) => AsyncIterable<Found[]>,
  { untilMs, tickMs, onTie }: { untilMs: number; tickMs: number; onTie(): void },
): AsyncGenerator<Found[], boolean> {
  const seen = new Set<string>();
  let newest: Found | undefined;
  let oldestMs = Number.POSITIVE_INFINITY;
  for (let beforeMs = untilMs; ; ) {
    const known = seen.size;
    const isPastTie = known > 0 && beforeMs === oldestMs;
    for await (const page of read(beforeMs)) {
      if (known > 0 && page[0]?.id === newest?.id && page[0].timeMs >= beforeMs) return false;
      newest ??= page[0];
      const unseen = page.filter(({ id }) => !seen.has(id) && seen.add(id));
      if (unseen.length === 0) continue;
      // Starting at the oldest time brought nothing, so posts of that one time fill all that the search gives.
      if (isPastTie && seen.size === known + unseen.length) onTie();
      oldestMs = Math.min(oldestMs, unseen[unseen.length - 1].timeMs);
      yield unseen;
    }
    const hasNews = seen.size > known;
    if (!Number.isFinite(oldestMs) || (isPastTie && !hasNews)) return true;
    beforeMs = hasNews ? oldestMs + tickMs : oldestMs;
  }
}

export function* inGroups<Item>(items: Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
