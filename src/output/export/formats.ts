import { z } from 'zod';
import type { RunContext } from '../../analyses/report.ts';
import type { Dataset } from '../../dataset/dataset.ts';
import { parseOptions } from '../../model/options.ts';
import { accountsFormats } from './accounts.ts';
import { discussionsFormats } from './discussions.ts';
import type { ExportFormat } from './format.ts';
import { parquetFormats } from './parquet.ts';
import { recordsFormats } from './records.ts';
import { topicsFormats } from './topics.ts';

const FORMATS: ExportFormat[] = [
  ...recordsFormats,
  ...accountsFormats,
  ...topicsFormats,
  ...discussionsFormats,
  ...parquetFormats,
];

const target = z.object({
  format: z
    .enum([...new Set(FORMATS.map(({ name }) => name))])
    .default('records')
    .describe('What to write'),
  output: z.string().min(1).default('-').describe('Where to write it; - is standard output'),
});

/** Every format's options. Which of them apply, and their defaults, depend on the format. */
export const exportFlags = z.strictObject({
  ...target.shape,
  ...(Object.assign({}, ...FORMATS.map(({ options }) => options.partial().shape)) as object),
  preset: z
    .enum(['default', 'thesis', 'toolkit'])
    .optional()
    .describe('Fills the options that are not given'),
});

/** Checks the options at once, and returns the export to run. That gives warnings. */
export function planExport(
  input: Record<string, unknown>,
): (dataset: Dataset, context?: RunContext) => Promise<string[]> {
  const { format: name, output } = parseOptions(target, input);
  const { format: _format, output: _output, ...given } = input;
  const named = FORMATS.filter((format) => format.name === name);
  const format =
    named.find(({ subject }) => subject && given[subject] !== undefined) ??
    named.find(({ subject }) => !subject) ??
    named[0];
  const options = parseOptions(format.options.strict(), given);
  return (dataset, context = {}) => format.write({ dataset, options, output, context });
}
