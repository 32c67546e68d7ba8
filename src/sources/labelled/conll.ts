// CoNLL: a token a line with its tag last, and an empty line after each text.
import { quote } from '../../model/errors.ts';
import { type Entity, type EntityExample, type EntityType, MAX_TEXT_LENGTH } from '../../model/labels.ts';
import { badLine } from './labelled-set.ts';

const TAG = /^(?:O|([BIESLU])-(.+))$/;

/** Other types, such as products and titles, are read as no entity. */
const TYPES = new Map<string, EntityType>([
  ['per', 'person'],
  ['person', 'person'],
  ['org', 'organisation'],
  ['organisation', 'organisation'],
  ['organization', 'organisation'],
  ['corporation', 'organisation'],
  ['group', 'organisation'],
  ['loc', 'place'],
  ['location', 'place'],
  ['place', 'place'],
  ['gpe', 'place'],
]);

/** Some sets cut mentions, hashtags and contractions apart; they are joined again as people write them. */
function isAttached(before: string, word: string): boolean {
  if (before === '@' || before === '#') return /^\w/.test(word);
  return (/^['’]$/.test(before) && /^(?:s|t|m|d|re|ve|ll)$/.test(word)) || /^['’]$/.test(word);
}

export function parseConll(content: string, path: string): EntityExample[] {
  const examples: EntityExample[] = [];
  let example: EntityExample | undefined;
  let open: Entity | undefined;
  let before = '';
  content.split('\n').forEach((line, index) => {
    const columns = line.trim().split(/[ \t]+/);
    const [word] = columns;
    if (word === '' || word === '-DOCSTART-') {
      [example, open] = [undefined, undefined];
      return;
    }
    const tag = TAG.exec(columns[columns.length - 1]);
    if (!tag && line.startsWith('# ')) return;
    if (!tag) {
      const cause = `expected a token and a tag such as B-PER or O, found ${quote(line)}`;
      throw badLine(path, index + 1, cause);
    }
    // A tag alone labels a token of white space.
    if (columns.length === 1) return;
    const attached = example !== undefined && isAttached(before, word);
    if (!example) {
      example = { text: '', entities: [] };
      examples.push(example);
    } else if (!attached) example.text += ' ';
    const start = example.text.length - (attached && /[@#]/.test(before) ? 1 : 0);
    example.text += word;
    if (example.text.length > MAX_TEXT_LENGTH) {
      throw badLine(
        path,
        index + 1,
        `a text is over ${MAX_TEXT_LENGTH} characters; end each with an empty line`,
      );
    }
    before = word;
    const [, position, name = ''] = tag;
    const type = TYPES.get(name.toLowerCase());
    if (open && open.type === type && ('IEL'.includes(position) || start < open.end))
      open.end = example.text.length;
    else {
      open = type && { start, end: example.text.length, type };
      if (open) example.entities.push(open);
    }
  });
  return examples;
}
