import type { Report, RunContext } from '../../analyses/report.ts';
import type { Dataset } from '../../dataset/dataset.ts';
import type { Engine } from '../../engines/engine.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { parseOptions } from '../../model/options.ts';
import type { Store } from '../../store/store.ts';
import type { Parameters } from '../../store/values.ts';
import { Generation } from './generation.ts';
import type { Output, PublishPart } from './part.ts';
import { PARTS, publishOptions } from './parts.ts';
import { replaceProperties } from './properties.ts';
import { addRelationships, removeRelationships } from './relationships.ts';

export type PublishReport = Report<{ part: string; rows: number }>;

interface Computed {
  part: PublishPart;
  outputs: [Output, Parameters[]][];
}

type Staged = Computed & { generation: Generation };

/** Computes everything, writes it beside the earlier results, switches to it, and then removes those. */
export async function publish(
  dataset: Dataset,
  engine: Engine,
  input: object = {},
  context: RunContext = {},
): Promise<PublishReport> {
  const options = parseOptions(publishOptions, input);
  if (!dataset.store) throw new SwaygraphError('usage', 'Publishing needs Neo4j: import the files first.');
  const computed: Computed[] = [];
  const warnings: string[] = [];
  for (const part of PARTS.filter(({ name }) => options.parts.includes(name))) {
    context.onProgress?.(`Computing ${part.name}`);
    const rows = await part.rows({ engine, dataset, options, context, warnings });
    computed.push({
      part,
      outputs: Object.entries(part.outputs).map(([name, output]) => [output, rows[name]]),
    });
  }
  const staged = await stageAndSwitch(dataset.store, computed, context);

  // Past the switch the way out is forward, so an abort is no longer heard.
  const finishing = { onProgress: context.onProgress };
  for (const { generation, outputs } of staged) {
    for (const [output, rows] of outputs) {
      if ('type' in output) await removeRelationships(generation, output, 'earlier');
      else warnings.push(...(await replaceProperties(generation, output, rows, finishing)));
    }
  }
  const results = computed.map(({ part, outputs: [[, rows]] }) => ({ part: part.name, rows: rows.length }));
  return { results, options, warnings };
}

async function stageAndSwitch(store: Store, computed: Computed[], context: RunContext): Promise<Staged[]> {
  const staged: Staged[] = [];
  try {
    for (const { part, outputs } of computed) {
      const generation = await Generation.begin(store, part.name);
      staged.push({ part, outputs, generation });
      for (const [output, rows] of outputs) {
        if ('type' in output) await addRelationships(generation, output, rows, context);
      }
    }
    context.signal?.throwIfAborted();
    const generations = staged.map(({ generation }) => generation);
    await Generation.switchTo(store, generations);
    return staged;
  } catch (error) {
    // What cannot be removed now is never current, and goes with the next publish.
    for (const part of staged) await discard(part).catch(() => {});
    throw error;
  }
}

async function discard({ generation, outputs }: Staged): Promise<void> {
  // A switch can commit and its answer still be lost.
  if (await generation.isCurrent()) return;
  for (const [output] of outputs) if ('type' in output) await removeRelationships(generation, output, 'own');
}
