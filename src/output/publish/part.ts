import type { z } from 'zod';
import type { RunContext } from '../../analyses/report.ts';
import type { Dataset } from '../../dataset/dataset.ts';
import type { Engine } from '../../engines/engine.ts';
import type { Parameters } from '../../store/values.ts';

export interface PublishInput<Options> {
  /** Ask this for results, so that they can come from any engine. */
  engine: Engine;
  dataset: Dataset;
  options: Options;
  context: RunContext;
  /** Takes what the user should know of the rows. */
  warnings: string[];
}

/** One kind of result that `publish` writes back to the graph. */
export interface PublishPart<Options extends z.ZodObject = z.ZodObject> {
  name: string;
  /** Whether a bare `publish` includes it. */
  byDefault: boolean;
  /** They become flags of `publish`, beside those of every other part. */
  options: Options;
  /** The file in `cypher/` that removes this part's earlier results, and nothing else. */
  clear: string;
  /** The file in `cypher/` that writes a batch of `$rows`. Whole numbers in them arrive as integers. */
  write: string;
  rows(input: PublishInput<z.output<Options>>): Promise<Parameters[]>;
}

export function definePart<Options extends z.ZodObject>(part: PublishPart<Options>): PublishPart {
  return part as unknown as PublishPart;
}
