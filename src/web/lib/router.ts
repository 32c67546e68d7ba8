// A view's whole state is in its address, so that any view can be bookmarked or sent to someone.
import { Shared, useShared } from './shared.ts';

export type Query = Record<string, string | undefined>;

/** The filter's parameters, which go along from one view to the next. The API gives them the same names. */
export const FILTER = ['match', 'since', 'until', 'lang', 'platform'];

export const address = new Shared(new URL(location.href));

addEventListener('popstate', () => address.set(new URL(location.href)));

/** With the present filter, but for the parameters that `to` sets itself. An empty one is taken out. */
export function withFilter(to: string): string {
  const { pathname, searchParams } = new URL(to, location.origin);
  const all = {
    ...filterOf(Object.fromEntries(address.value.searchParams)),
    ...Object.fromEntries(searchParams),
  };
  const query = new URLSearchParams(
    Object.entries(all).filter((entry): entry is [string, string] => Boolean(entry[1])),
  );
  return query.size > 0 ? `${pathname}?${query}` : pathname;
}

export function navigate(to: string): void {
  history.pushState(null, '', withFilter(to));
  address.set(new URL(location.href));
  scrollTo(0, 0);
}

/** An empty value takes the parameter out. Settings replace the history's entry, so that Back leaves the view. */
export function setQuery(changes: Query): void {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  history.replaceState(null, '', url);
  address.set(url);
}

export function useQuery(): Query {
  return Object.fromEntries(useShared(address).searchParams);
}

/** Only the parameters that are set. */
export function useFilter(): Query {
  return filterOf(useQuery());
}

function filterOf(query: Query): Query {
  return Object.fromEntries(FILTER.filter((name) => query[name]).map((name) => [name, query[name]]));
}
