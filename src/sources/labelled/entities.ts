import { z } from 'zod';
import { ENTITY_TYPES, type EntityExample, MAX_TEXT_LENGTH } from '../../model/labels.ts';
import { parseConll } from './conll.ts';
import { badLine, type LabelledSet, labelledSet, labelledText } from './labelled-set.ts';
import { field, isJsonLines, parseRows, type Row } from './rows.ts';

const spans = z.array(z.object({ start: z.int().min(0), end: z.int(), type: z.enum(ENTITY_TYPES) }));

function exampleOf(row: Row, path: string): EntityExample | undefined {
  const text = field(row, 'text');
  if (!text || !row.fields.has('entities')) return undefined;
  if (text.length > MAX_TEXT_LENGTH)
    throw badLine(path, row.line, `the text is over ${MAX_TEXT_LENGTH} characters`);
  const { data: entities } = spans.safeParse(row.fields.get('entities'));
  if (!entities?.every(({ start, end }) => start < end && end <= text.length)) {
    const cause = `each entity needs a start and an end within the text, and a type of ${ENTITY_TYPES.join(', ')}`;
    throw badLine(path, row.line, cause);
  }
  return { text, entities, lang: field(row, 'lang') };
}

/** Reads CoNLL, or JSON Lines shaped as annotations are, gzipped or not. */
export function readEntityExamples(path: string): LabelledSet<EntityExample> {
  const content = labelledText(path);
  const rows = isJsonLines(content)
    ? parseRows(content, path).map((row) => exampleOf(row, path))
    : parseConll(content, path);
  return labelledSet(path, rows, '"text" and "entities", or tagged tokens');
}
