// A query as a condition on a `post` that is no repost. The SQL holds only markers, and what was typed fills them.
import type { Query, Term } from '../../../model/query/tree.ts';
import { UNSPACED, WORD_CHARACTER } from '../../../model/query/words.ts';

const LETTER = `(?:(?![${UNSPACED}])${WORD_CHARACTER})`;
/** No word starts with these. */
const MARKS = String.raw`(?:(?![${UNSPACED}])\p{M})*+`;
/** Java's look-behind, and its search, may land inside a pair of surrogates. */
const START = String.raw`(?s:^|(?!${LETTER}|\p{Cs}).)${MARKS}`;
const GAP = `(?:[^${WORD_CHARACTER}]++${MARKS})++`;

export function conditionOf(query: Query): { sql: string; parameters: Record<string, string> } {
  const parameters: Record<string, string> = {};
  let count = 0;
  function marker(value: string): string {
    parameters[`term${count}`] = value;
    return `:term${count++}`;
  }
  function sqlOf(part: Query): string {
    if (part.kind === 'not') return `NOT ${sqlOf(part.part)}`;
    if ('parts' in part) return `(${part.parts.map(sqlOf).join(` ${part.kind.toUpperCase()} `)})`;
    return `((${termCondition(part, marker)}) IS TRUE)`;
  }
  return { sql: sqlOf(query), parameters };
}

function termCondition(term: Term, marker: (value: string) => string): string {
  const users = (name: string) => `(SELECT collect_list(key) FROM user_names WHERE name = ${marker(name)})`;
  switch (term.kind) {
    case 'words': {
      // A word holds only letters, marks, digits and _, so none of it means anything in a pattern.
      const pattern = `${START}${term.words.join(GAP)}${term.prefix ? '' : `(?!${LETTER})`}`;
      return `contains(searchable, ${marker(term.words[0])}) AND searchable RLIKE ${marker(pattern)}`;
    }
    case 'text':
      return `contains(searchable, ${marker(term.value)})`;
    case 'hashtag':
      return `array_contains(hashtags, ${marker(term.value)})`;
    case 'mention':
      return `arrays_overlap(mentions, ${users(term.value)})`;
    case 'from':
      return `array_contains(${users(term.value)}, author)`;
    case 'to':
      return `array_contains(${users(term.value)}, answered)`;
    case 'domain':
      return `exists(hosts, host -> endswith('.' || host, '.' || ${marker(term.value)}))`;
    case 'forum':
      return `lower(forum) = ${marker(term.value)}`;
    case 'lang':
      return `startswith(lower(lang) || '-', ${marker(term.value)} || '-')`;
    case 'is':
      return { reply: 'reply_to IS NOT NULL', quote: 'quote_of IS NOT NULL', repost: 'false' }[term.value];
    case 'has':
      return 'size(urls) > 0';
  }
}
