// A view's whole state is in its address, so that any view can be bookmarked or sent to someone.
import { Shared, useShared } from './shared.ts';

export type Query = Record<string, string | undefined>;

export const address = new Shared(new URL(location.href));

addEventListener('popstate', () => address.set(new URL(location.href)));

export function navigate(to: string): void {
  history.pushState(null, '', to);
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
