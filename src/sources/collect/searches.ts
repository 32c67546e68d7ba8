// A network answers only a part of the query language. So it is asked for more than is wanted, and never for less.
import { SwaygraphError } from '../../model/errors.ts';
import type { Query, Term } from '../../model/query/tree.ts';

const MAX_SEARCHES = 50;

/** Terms that must all hold. With none, every post does. */
export type Search = Term[];

/** Searches such that every match of the query is a match of one. What is negated or a prefix is left out. */
export function searchesFor(query: Query): Search[] {
  if (query.kind === 'not') return [[]];
  if (!('parts' in query)) return [sendable(query)];
  const parts = query.parts.map(searchesFor);
  if (query.kind === 'or') return parts.flat().some((search) => search.length === 0) ? [[]] : parts.flat();
  return parts.reduce((all, part) =>
    all.length > 1 && all.length * part.length > MAX_SEARCHES
      ? all
      : all.flatMap((search) => part.map((more) => [...search, ...more])),
  );
}

function sendable(term: Term): Search {
  if (term.kind !== 'words' || !term.prefix) return [term];
  return term.words.length > 1 ? [{ kind: 'words', words: term.words.slice(0, -1), prefix: false }] : [];
}

export function valuesOf(search: Search, kind: Term['kind']): string[] {
  return search.flatMap((term) => (term.kind === kind && 'value' in term ? term.value : []));
}

/** The words and phrases, as all the networks write them. */
export function textsOf(search: Search): string[] {
  return search.flatMap((term) => {
    if (term.kind === 'words') return term.words.length > 1 ? `"${term.words.join(' ')}"` : term.words;
    return term.kind === 'text' ? `"${term.value.replaceAll('"', ' ')}"` : [];
  });
}

export function cannotSearch(network: string, needs: string): SwaygraphError {
  return new SwaygraphError(
    'usage',
    `${network} cannot search for that. Each alternative of the query needs ${needs}; prefixes and exclusions only narrow what those find.`,
  );
}
