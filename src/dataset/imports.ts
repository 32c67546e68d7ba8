import type { Report } from '../analyses/report.ts';
import type { ImportEntry } from '../model/imports.ts';
import type { Dataset } from './dataset.ts';

export type ImportRow = Pick<ImportEntry, 'id' | 'source' | 'at' | 'posts'>;

const NONE = 'No imports are listed. The demo data, --from files and what version 0.1 stored have no entry.';

/** The oldest first. */
export async function listImports(dataset: Dataset): Promise<Report<ImportRow>> {
  const results = (await dataset.imports()).map(({ id, source, at, posts }) => ({ id, source, at, posts }));
  return { results, options: {}, warnings: results.length === 0 ? [NONE] : [] };
}
