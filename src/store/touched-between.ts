import type { Store } from './store.ts';
import type { TouchedKeys } from './touched.ts';

/** The stamps of the recorded writes that lead from one stamp to another. Undefined after an analyst's write. */
export async function writesBetween(
  store: Store,
  earlier: string,
  later: string,
): Promise<string[] | undefined> {
  const writes = await store.query<{ previous: string; stamp: string }>(
    `MATCH (first:Swaygraph {previous: $earlier})
     MATCH (write:Swaygraph) WHERE write.number >= first.number
     RETURN write.previous AS previous, write.stamp AS stamp`,
    { earlier },
  );
  const previousOf = new Map(writes.map(({ previous, stamp }) => [stamp, previous]));
  const stamps: string[] = [];
  for (let stamp: string | undefined = later; stamp !== earlier; stamp = previousOf.get(stamp)) {
    if (stamp === undefined || stamps.length > writes.length) return undefined;
    stamps.push(stamp);
  }
  return stamps;
}

/** What may differ between the data at two stamps, if that is known. */
export async function touchedBetween(
  store: Store,
  earlier: string,
  later: string,
): Promise<Required<TouchedKeys> | undefined> {
  const stamps = await writesBetween(store, earlier, later);
  if (!stamps) return undefined;
  const rows = await store.query<{ keys: string }>(
    'MATCH (write:Swaygraph) WHERE write.stamp IN $given.stamps AND write.keys IS NOT NULL RETURN write.keys AS keys',
    { given: { stamps } },
  );
  if (rows.length < stamps.length) return undefined;
  const parts: TouchedKeys[] = rows.map(({ keys }) => JSON.parse(keys));
  const all = (field: 'users' | 'posts') => [...new Set(parts.flatMap((part) => part[field]))];
  return { users: all('users'), posts: all('posts'), gone: parts.flatMap(({ gone = [] }) => gone) };
}
