import { z } from 'zod';
import type { Fact, FactBatches } from '../../model/facts.ts';
import { filterShape } from '../../model/options.ts';
import { RECORDS_VERSION } from '../../model/record-schema.ts';
import { labelFacts } from '../../model/stored-labels.ts';
import { toRecord } from '../../model/to-record.ts';
import { defineFormat, type ExportFormat, writeText } from './format.ts';

async function* recordLines(batches: FactBatches, pseudonymKey: string | undefined): AsyncGenerator<string> {
  const withLabels = (fact: Fact) =>
    fact.type === 'post' && fact.labels ? [fact, ...labelFacts(fact)] : fact;
  yield `${JSON.stringify({ type: 'swaygraph', version: RECORDS_VERSION })}\n`;
  for await (const facts of batches) {
    const records = facts.flatMap(withLabels).flatMap((fact) => toRecord(fact) ?? []);
    yield records
      .map((record) => `${JSON.stringify(pseudonymKey ? { ...record, pseudonymKey } : record)}\n`)
      .join('');
  }
}

export const recordsFormats: ExportFormat[] = ['records', 'jsonl'].map((name) =>
  defineFormat({
    name,
    options: z.object(filterShape),
    async write({ dataset, options, output }) {
      const [{ isFiltered }, { narrowedFacts }] = await Promise.all([
        import('../../analyses/filter.ts'),
        import('./narrowed.ts'),
      ]);
      const facts = isFiltered(options)
        ? narrowedFacts((await dataset.current()).corpus, options, dataset.facts())
        : dataset.exported();
      await writeText(output, recordLines(facts, await dataset.pseudonymKey()));
      return [];
    },
  }),
);
