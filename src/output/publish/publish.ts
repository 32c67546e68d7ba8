import type { Report, RunContext } from '../../analyses/report.ts';
import type { Dataset } from '../../dataset/dataset.ts';
import type { Engine } from '../../engines/engine.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { parseOptions } from '../../model/options.ts';
import { writeGraph } from '../../store/schema.ts';
import { cypherFile } from '../../store/statements.ts';
import { type Parameters, toParameters } from '../../store/values.ts';
import type { PublishPart } from './part.ts';
import { PARTS, publishOptions } from './parts.ts';

const BATCH_ROWS = 5000;

export type PublishReport = Report<{ part: string; rows: number }>;

/** Computes everything first and writes it in one transaction, so a failure leaves the earlier results whole. */
export async function publish(
  dataset: Dataset,
  engine: Engine,
  input: object = {},
  context: RunContext = {},
): Promise<PublishReport> {
  const options = parseOptions(publishOptions, input);
  if (!dataset.store) throw new SwaygraphError('usage', 'Publishing needs Neo4j: import the files first.');
  const computed: { part: PublishPart; rows: Parameters[] }[] = [];
  const warnings: string[] = [];
  for (const part of PARTS.filter(({ name }) => options.parts.includes(name))) {
    context.onProgress?.(`Computing ${part.name}`);
    computed.push({ part, rows: await part.rows({ engine, dataset, options, context, warnings }) });
  }
  await writeGraph(dataset.store, async (graph) => {
    for (const { part, rows } of computed) {
      await graph.run(cypherFile(part.clear));
      for (let start = 0; start < rows.length; start += BATCH_ROWS) {
        context.signal?.throwIfAborted();
        context.onProgress?.(`Writing ${part.name}`, start / rows.length);
        await graph.run(
          cypherFile(part.write),
          toParameters({ rows: rows.slice(start, start + BATCH_ROWS) }),
        );
      }
    }
  });
  return {
    results: computed.map(({ part, rows }) => ({ part: part.name, rows: rows.length })),
    options,
    warnings,
  };
}
