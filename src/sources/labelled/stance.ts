import type { StanceExample } from '../../model/labels.ts';
import { parseEntailmentXml } from './entailment-xml.ts';
import { type LabelledSet, labelledSet, labelledText, labelReader } from './labelled-set.ts';
import { type Pair, rootFinder } from './pairs.ts';
import { field, parseRows, type Row } from './rows.ts';

const stanceOf = labelReader({
  attack: ['attacks', 'deny', 'disagree', 'disagreed'],
  support: ['supports', 'agree', 'agreed'],
  none: ['neutral', 'comment', 'query', 'appeal-for-more-information'],
});

function pairOf(row: Row): Pair {
  return {
    line: row.line,
    parent: field(row, 'parent', 'parenttext'),
    reply: field(row, 'reply', 'replytext', 'text'),
    label: field(row, 'stance', 'labelname', 'label'),
    lang: field(row, 'lang'),
    group: field(row, 'group', 'event', 'thread'),
  };
}

/** Our own records, where a reply names its parent by id. */
function pairsOfPosts(posts: Row[]): Pair[] {
  const keyOf = (post: Row, name: string) => `${field(post, 'platform') ?? 'x'}:${field(post, name)}`;
  const texts = new Map(posts.map((post) => [keyOf(post, 'id'), field(post, 'text')]));
  const replies = posts.filter((post) => field(post, 'replyto'));
  const rootOf = rootFinder(new Map(replies.map((post) => [keyOf(post, 'id'), keyOf(post, 'replyto')])));
  return replies.map((post) => ({
    ...pairOf(post),
    parent: texts.get(keyOf(post, 'replyto')),
    group: rootOf(keyOf(post, 'id')),
  }));
}

/** RumourEval labels a post's stance towards the rumour, which only a direct reply has as its parent. */
function isTowardsRumour(rows: Row[]): boolean {
  return rows.some((row) => field(row, 'depth') && /^(?:deny|query)$/i.test(field(row, 'label') ?? ''));
}

function readPairs(path: string): { pairs: Pair[]; notes: string[] } {
  const content = labelledText(path);
  if (content.trimStart().startsWith('<')) return { pairs: parseEntailmentXml(content, path), notes: [] };
  const rows = parseRows(content, path);
  const posts = rows.filter((row) => field(row, 'type') === 'post');
  if (posts.some((post) => field(post, 'replyto'))) return { pairs: pairsOfPosts(posts), notes: [] };
  const kept = isTowardsRumour(rows) ? rows.filter((row) => field(row, 'depth') === '1') : rows;
  const note = `${path}: kept the ${kept.length} of ${rows.length} rows at depth 1, as the others are not labelled towards their parent`;
  return { pairs: kept.map(pairOf), notes: kept.length < rows.length ? [note] : [] };
}

/** Reads JSON Lines, CSV or entailment XML, gzipped or not. */
export function readStanceExamples(path: string): LabelledSet<StanceExample> {
  const { pairs, notes } = readPairs(path);
  const rows = pairs.map(({ parent, reply, label, lang, group, line }) =>
    parent && reply && label !== undefined
      ? { parent, reply, stance: stanceOf(label, path, line), lang, group }
      : undefined,
  );
  const { examples, warnings } = labelledSet(path, rows, '"parent", "reply" and "stance"');
  return { examples, warnings: [...notes, ...warnings] };
}
