import { createRequire } from 'node:module';
import type * as Tldts from 'tldts';
import { derived } from '../../corpus/derived.ts';
import { stringAt } from '../../corpus/strings.ts';
import { hostOf } from '../../model/query/match.ts';

/** A name for each link of the corpus. `names` are in code-unit order, and `ofUrl` indexes them. */
export interface UrlGroups {
  names: string[];
  ofUrl: Int32Array;
}

export const hostsOf = derived(({ urls }) => groupsOf(urls.count, (url) => hostOf(stringAt(urls.keys, url))));

/** Registrable domains. Each blog on a service such as github.io is a domain of its own. */
export const domainsOf = derived((corpus): UrlGroups => {
  const { getDomain }: typeof Tldts = createRequire(import.meta.url)('tldts');
  const { names: hosts, ofUrl: hostOfUrl } = hostsOf(corpus);
  const domainOf = (host: number) => getDomain(hosts[host], { allowPrivateDomains: true }) ?? hosts[host];
  const { names, ofUrl: ofHost } = groupsOf(hosts.length, domainOf);
  return { names, ofUrl: hostOfUrl.map((host) => ofHost[host]) };
});

function groupsOf(count: number, nameOf: (item: number) => string): UrlGroups {
  const numbers = new Map<string, number>();
  const seen = new Int32Array(count).map((_, item) => {
    const name = nameOf(item);
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    return numbers.get(name) as number;
  });
  const names = [...numbers.keys()].sort();
  const ranks = new Int32Array(names.length);
  for (const [rank, name] of names.entries()) ranks[numbers.get(name) as number] = rank;
  return { names, ofUrl: seen.map((number) => ranks[number]) };
}
