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

/** The property that names a node in a row. */
export const NODE_KEYS = { User: 'key', Tweet: 'key', Hashtag: 'name' } as const;
type Label = keyof typeof NODE_KEYS;

/** Each row is `from`, `to` and the relationship's properties. No two parts may share a type and labels. */
export interface Relationships {
  type: string;
  from: Label;
  to: Label;
  /** Properties that are floats even when whole. Other whole numbers are stored as integers. */
  floats?: string[];
}

/** Each row is `key` and these properties, of which any may be null. No two parts may share a property. */
export interface Properties {
  on: Label;
  properties: string[];
}

export type Output = Relationships | Properties;

/** One kind of result that `publish` writes back to the graph. */
export interface PublishPart<Options extends z.ZodObject = z.ZodObject, Name extends string = string> {
  name: string;
  /** Whether a bare `publish` includes it. */
  byDefault: boolean;
  /** They become flags of `publish`, beside those of every other part. */
  options: Options;
  /** What it writes. The report counts the rows of the first. Each name also goes in reserve-names.cypher. */
  outputs: Record<Name, Output>;
  /** The rows of each output. */
  rows(input: PublishInput<z.output<Options>>): Promise<Record<NoInfer<Name>, Parameters[]>>;
}

export function definePart<Options extends z.ZodObject, Name extends string>(
  part: PublishPart<Options, Name>,
): PublishPart {
  return part as unknown as PublishPart;
}
