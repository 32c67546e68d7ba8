import { z } from 'zod';
import type { FactBatches } from '../../model/facts.ts';
import { toRecord } from '../../model/to-record.ts';
import { RECORDS_VERSION } from '../../sources/networks/native.ts';
import { defineFormat, type ExportFormat, writeText } from './format.ts';

async function* recordLines(batches: FactBatches): AsyncGenerator<string> {
  yield `${JSON.stringify({ type: 'swaygraph', version: RECORDS_VERSION })}\n`;
  for await (const facts of batches) {
    const records = facts.flatMap((fact) => toRecord(fact) ?? []);
    yield records.map((record) => `${JSON.stringify(record)}\n`).join('');
  }
}

export const recordsFormats: ExportFormat[] = ['records', 'jsonl'].map((name) =>
  defineFormat({
    name,
    options: z.object({}),
    async write({ dataset, output }) {
      await writeText(output, recordLines(dataset.facts()));
      return [];
    },
  }),
);
