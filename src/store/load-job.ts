import { countSharedMemory } from '../runtime/shared-memory.ts';
import { type LoadedCorpus, type LoadOptions, loadCorpus } from './corpus-cache.ts';
import { type Connection, Store } from './store.ts';

let store: Store | undefined;

/** For a thread that follows one graph. Its connection lasts as long as the thread. */
export async function loadCorpusAt(connection: Connection, options: LoadOptions): Promise<LoadedCorpus> {
  store ??= new Store(connection);
  return countSharedMemory(await loadCorpus(store, options));
}
