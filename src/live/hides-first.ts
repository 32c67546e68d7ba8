import type { Fact } from '../model/facts.ts';

/**
 * Within one write only an account's newest state counts. So the hiding of an account that returns in the same
 * batch is set apart, to be written first, and the posts that it removes are left out of the rest.
 */
export function withHidesFirst(facts: Fact[]): { hides: Fact[]; rest: Fact[] } {
  const [returned, hidden] = [new Set<string>(), new Map<string | undefined, Fact>()];
  const rest: Fact[] = [];
  for (const fact of [...facts].reverse()) {
    if (fact.type === 'account' && fact.active) returned.add(fact.key);
    if (fact.type === 'account' && !fact.active && returned.has(fact.key) && !hidden.has(fact.key))
      hidden.set(fact.key, fact);
    else if (fact.type !== 'post' || !hidden.has(fact.author)) rest.push(fact);
  }
  return { hides: [...hidden.values()], rest: rest.reverse() };
}
