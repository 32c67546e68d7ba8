import type { ExportFormat } from './format.ts';

export const parquetFormats: ExportFormat[] = [];
