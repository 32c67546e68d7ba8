import type { Store } from './store.ts';

/** An opaque value that changes whenever the data may have. */
export async function dataStamp(store: Store): Promise<string> {
  const [revision, [{ id }]] = await Promise.all([store.revision(), store.query('CALL db.info() YIELD id')]);
  return `${id} ${revision}`;
}
