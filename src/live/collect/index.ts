import type { Dataset } from '../../dataset/dataset.ts';
import { parseOptions } from '../../model/options.ts';
import { type CollectOptions, collectOptions } from '../../sources/collect/options.ts';
import { type CollectContext, Collection } from './collection.ts';
import { intoDataset } from './destination.ts';
import type { CollectReport } from './schemas.ts';

export { intoFile } from './into-file.ts';
export { Collection, intoDataset };

/** The options of the `collect` command, with `network` and `query`, and the means to follow and stop the run. */
export type CollectRequest = CollectOptions & CollectContext & { pseudonymize?: boolean };

export async function collect(dataset: Dataset, request: CollectRequest): Promise<CollectReport> {
  const { signal, onNotice, onProgress, clock, pseudonymize, ...options } = request;
  const collection = new Collection(parseOptions(collectOptions, options), {
    signal,
    onNotice,
    onProgress,
    clock,
  });
  return collection.run(intoDataset(dataset, { pseudonymize }));
}
