import { z } from 'zod';
import { SwaygraphError } from '../../model/errors.ts';
import { defineFormat, type ExportFormat } from './format.ts';

export const parquetFormats: ExportFormat[] = [
  defineFormat({
    name: 'parquet',
    options: z.object({}),
    async write({ dataset, output, context }) {
      if (output === '-' || output.includes('://')) {
        throw new SwaygraphError('usage', 'Parquet is a folder of tables: give --output a local folder.');
      }
      const { writeTables } = await import('../../engines/spark/tables/write.ts');
      await writeTables(output, dataset.facts(), context);
      return [];
    },
  }),
];
