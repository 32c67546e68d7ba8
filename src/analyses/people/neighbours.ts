// Exact nearest neighbours by cosine, for one user or for all.
//
// Documents list their most widely held terms first and are walked as a trie, so a post that everyone reposted is
// scanned once for all who begin with it. A further term raises only its own holders' scores: the best users after
// it are among those holders and the best users before it.
import { degreeOf } from '../../corpus/adjacency.ts';
import { type Ranked, TopK } from '../ranking.ts';
import type { TermVectors } from './term-vectors.ts';

type Visit = (user: number, neighbours: Ranked[]) => void;

/** Calls `visit` for each of `users`, in no set order. Returns how many postings it read. */
export function forEachNeighbourhood(
  vectors: TermVectors,
  users: Iterable<number>,
  limit: number,
  visit: Visit,
): number {
  const walk = new TrieWalk(vectors, limit, visit);
  const sorted = [...users].sort((a, b) => walk.compare(a, b));
  if (sorted.length > 0) walk.descend(sorted, 0, 0, []);
  return walk.postingsRead;
}

class TrieWalk {
  postingsRead = 0;
  private readonly vectors: TermVectors;
  private readonly limit: number;
  private readonly visit: Visit;
  /** Each user's unit vector times the terms on the path from the root. */
  private readonly products: Float64Array;
  /** The last node at which each user's product changed. */
  private readonly changedAt: Int32Array;
  private nodes = 0;

  constructor(vectors: TermVectors, limit: number, visit: Visit) {
    this.vectors = vectors;
    this.limit = limit;
    this.visit = visit;
    this.products = new Float64Array(vectors.terms.offsets.length - 1);
    this.changedAt = new Int32Array(this.products.length);
  }

  compare(a: number, b: number): number {
    const { terms } = this.vectors;
    const depth = this.agreement(a, b, 0);
    if (depth === degreeOf(terms, a) || depth === degreeOf(terms, b))
      return degreeOf(terms, a) - degreeOf(terms, b);
    const [left, right] = [terms.offsets[a] + depth, terms.offsets[b] + depth];
    return terms.targets[left] - terms.targets[right] || terms.weights[left] - terms.weights[right];
  }

  /** `group` is sorted and agrees on `depth` terms, which are in `products` and whose weights' squares sum as given. */
  descend(group: number[], depth: number, squares: number, inherited: Ranked[]): void {
    const { offsets, weights } = this.vectors.terms;
    const start = offsets[group[0]];
    const end = this.agreement(group[0], group[group.length - 1], depth);
    const before = this.addTerms(start + depth, start + end);
    for (let edge = start + depth; edge < start + end; edge++) squares += weights[edge] ** 2;

    // One more than is wanted, since a user is usually their own best match.
    const top = new TopK(this.limit + 1);
    const length = Math.sqrt(squares);
    const offer = (user: number) => top.offer(user, Math.min(1, this.products[user] / length));
    for (const { index } of inherited) if (this.changedAt[index] !== this.nodes) offer(index);
    for (const user of before.users) offer(user);
    const best = top.best();

    for (let first = 0, next = 1; first < group.length; first = next++) {
      const user = group[first];
      if (degreeOf(this.vectors.terms, user) === end) {
        this.visit(user, best.filter(({ index }) => index !== user).slice(0, this.limit));
        continue;
      }
      while (next < group.length && this.agreement(user, group[next], end) > end) next++;
      this.descend(group.slice(first, next), end, squares, best);
    }
    // Subtracting would leave rounding error behind.
    for (let i = 0; i < before.users.length; i++) this.products[before.users[i]] = before.products[i];
  }

  /** Starts a node, and gives the users whom it changes with their products as they were. */
  private addTerms(from: number, to: number): { users: number[]; products: number[] } {
    const { products, changedAt } = this;
    const { terms, postings } = this.vectors;
    const before = { users: [] as number[], products: [] as number[] };
    const node = ++this.nodes;
    for (let edge = from; edge < to; edge++) {
      const term = terms.targets[edge];
      this.postingsRead += degreeOf(postings, term);
      for (let posting = postings.offsets[term]; posting < postings.offsets[term + 1]; posting++) {
        const user = postings.targets[posting];
        if (changedAt[user] !== node) {
          changedAt[user] = node;
          before.users.push(user);
          before.products.push(products[user]);
        }
        products[user] += terms.weights[edge] * postings.weights[posting];
      }
    }
    return before;
  }

  /** How many leading terms two users have in common, weights included, given that they agree on `depth`. */
  private agreement(a: number, b: number, depth: number): number {
    const { offsets, targets, weights } = this.vectors.terms;
    let left = offsets[a] + depth;
    for (let right = offsets[b] + depth; left < offsets[a + 1] && right < offsets[b + 1]; left++, right++) {
      if (targets[left] !== targets[right] || weights[left] !== weights[right]) break;
    }
    return left - offsets[a];
  }
}
