import type { ExportFormat } from './format.ts';

export const discussionsFormats: ExportFormat[] = [];
