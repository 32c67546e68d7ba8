// X bills what it finds, so it is sent all of the query that it understands, exclusions too.
import { SwaygraphError } from '../../../model/errors.ts';
import type { Query, Term } from '../../../model/query/tree.ts';
import { cannotSearch, searchesFor, textsOf } from '../searches.ts';

/** The rest only narrow a search that has one of these. */
const STANDALONE = ['words', 'text', 'hashtag', 'mention', 'from', 'to', 'domain'];
const MAX_LENGTH = { recent: 512, all: 1024 };

export function xQuery(query: Query, scope: 'recent' | 'all'): string {
  const text = written(query, false);
  if (!text || !searchesFor(query).every((search) => search.some(({ kind }) => STANDALONE.includes(kind))))
    throw cannotSearch('X', 'a word, a phrase, a hashtag, an @account, from:, to: or domain:');
  if (text.length > MAX_LENGTH[scope])
    throw new SwaygraphError('usage', `X takes a query of up to ${MAX_LENGTH[scope]} characters.`);
  return text;
}

/** Undefined stands for every post. X advises against negated groups, so negation moves down to the terms. */
function written(query: Query, isNegated: boolean): string | undefined {
  if (query.kind === 'not') return written(query.part, !isNegated);
  if (!('parts' in query)) {
    const term = termOf(query, isNegated);
    return term && (isNegated ? `-${term}` : term);
  }
  const parts = query.parts.map((part) => written(part, isNegated));
  if ((query.kind === 'and') !== isNegated) return parts.filter(Boolean).join(' ') || undefined;
  return parts.every(Boolean) ? `(${parts.join(' OR ')})` : undefined;
}

function termOf(term: Term, isNegated: boolean): string | undefined {
  switch (term.kind) {
    case 'words':
      return term.prefix && isNegated ? undefined : textsOf(searchesFor(term)[0])[0];
    case 'text':
      return textsOf([term])[0];
    case 'hashtag':
      return `#${term.value}`;
    case 'mention':
      return `@${term.value}`;
    case 'from':
    case 'to':
      return `${term.kind}:${term.value}`;
    case 'lang':
      return term.value.includes('-') ? undefined : `lang:${term.value}`;
    // X finds the text anywhere in a link, and counts media as links: more than is meant, so not to be excluded.
    case 'domain':
      return isNegated ? undefined : `url:"${term.value}"`;
    case 'has':
      return isNegated ? undefined : 'has:links';
    case 'is':
      return `is:${term.value === 'repost' ? 'retweet' : term.value}`;
    case 'forum':
      return undefined;
  }
}
