import { z } from 'zod';
import { SwaygraphError } from '../../model/errors.ts';
import { filterShape } from '../../model/options.ts';
import { defineFormat, type ExportFormat } from './format.ts';

export const parquetFormats: ExportFormat[] = [
  defineFormat({
    name: 'parquet',
    options: z.object(filterShape),
    async write({ dataset, options, output, context }) {
      if (output === '-' || output.includes('://')) {
        throw new SwaygraphError('usage', 'Parquet is a folder of tables: give --output a local folder.');
      }
      const { writeTables } = await import('../../engines/spark/tables/write.ts');
      const { isFiltered } = await import('../../analyses/filter.ts');
      const { narrowedFacts } = await import('./narrowed.ts');
      const facts = isFiltered(options)
        ? narrowedFacts((await dataset.current()).corpus, options, dataset.facts())
        : dataset.facts();
      await writeTables(output, facts, context);
      return [];
    },
  }),
];
