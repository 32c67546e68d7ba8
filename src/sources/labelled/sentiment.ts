import type { SentimentExample } from '../../model/labels.ts';
import { type LabelledSet, labelledSet, labelledText, labelReader } from './labelled-set.ts';
import { field, parseRows } from './rows.ts';

const sentimentOf = labelReader({ negative: ['neg'], neutral: ['neu'], positive: ['pos'] });

/** Reads JSON Lines or CSV, gzipped or not. */
export function readSentimentExamples(path: string): LabelledSet<SentimentExample> {
  const rows = parseRows(labelledText(path), path).map((row) => {
    const text = field(row, 'text');
    const label = field(row, 'sentiment', 'labelname', 'label');
    if (!text || !label) return undefined;
    return {
      text,
      sentiment: sentimentOf(label, path, row.line),
      lang: field(row, 'lang'),
      group: field(row, 'group'),
    };
  });
  return labelledSet(path, rows, '"text" and "sentiment"');
}
