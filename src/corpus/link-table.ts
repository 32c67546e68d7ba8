import type { LinkFact } from '../model/facts.ts';
import type { Marks } from '../model/marks.ts';
import { endsOf, keyOfLink, mergeLinks } from '../model/merge.ts';
import { STANCES } from '../model/records.ts';
import { EdgeList } from './adjacency.ts';
import { int32Column } from './arrays.ts';
import { ImportsColumn } from './imports-column.ts';
import { Interner } from './interner.ts';

type EndOf<T> = (row: number) => T;

/** The sightings of one type of link, by the rows of the users or posts that they name. */
export class LinkTable {
  readonly keys = new Interner();
  readonly stance = int32Column(-1);
  private readonly type: LinkFact['type'];
  /** A link that is gone has -1 for its source. */
  readonly edges = new EdgeList();
  private readonly key = int32Column(-1);
  private readonly imports = new ImportsColumn();

  constructor(type: LinkFact['type']) {
    this.type = type;
  }

  add(link: LinkFact, fromKeys: Interner, toKeys: Interner): void {
    const [from, to] = endsOf(link);
    const edge = this.edges.sources.length;
    const key = keyOfLink(link);
    this.edges.add(fromKeys.intern(from), toKeys.intern(to));
    if (key !== undefined) this.key.set(edge, this.keys.intern(key));
    if (link.type === 'answer') this.stance.set(edge, STANCES.indexOf(link.stance));
    this.imports.set(edge, link.imports);
  }

  /** Links without keys, whose ends stand in pairs. */
  addEdges(ends: Int32Array, imports: number[] | undefined): void {
    const count = ends.length / 2;
    const start = this.edges.sources.length;
    const sources = this.edges.sources.cover(start + count);
    const targets = this.edges.targets.cover(start + count);
    for (let at = 0; at < count; at++) {
      sources[start + at] = ends[2 * at];
      targets[start + at] = ends[2 * at + 1];
    }
    if (imports) for (let at = 0; at < count; at++) this.imports.set(start + at, imports);
  }

  /** Drops the links that are deleted or have an end that is gone, as `settleLink` does, and visits the others. */
  settle(
    marks: Marks,
    fromOf: EndOf<number>,
    toOf: EndOf<number>,
    visit: (from: number, to: number, edge: number) => void,
  ) {
    const { type } = this;
    const [sources, targets] = [this.edges.sources.view(), this.edges.targets.view()];
    const mayBeDeleted = !marks.isEmpty && type !== 'answer';
    for (let edge = 0; edge < sources.length; edge++) {
      const from = fromOf(sources[edge]);
      const to = toOf(targets[edge]);
      const key = mayBeDeleted && this.keyAt(edge);
      if (from < 0 || to < 0 || (key && marks.isDeleted(type, key))) sources[edge] = -1;
      else visit(from, to, edge);
    }
  }

  /** Those that stand. */
  edgesWithKey(key: string): number[] {
    const [wanted, keys] = [this.keys.find(key), this.key.view()];
    const edges: number[] = [];
    for (let edge = wanted < 0 ? -1 : keys.indexOf(wanted); edge >= 0; edge = keys.indexOf(wanted, edge + 1))
      if (this.edges.sources.get(edge) >= 0) edges.push(edge);
    return edges;
  }

  /** Those that stand, of all or of `edges`. Repeats are merged where imports must be told apart. */
  facts(fromOf: EndOf<string>, toOf: EndOf<string>, edges?: Int32Array): Iterable<LinkFact> {
    const facts = this.eachFact(fromOf, toOf, edges);
    return this.imports.isEmpty ? facts : mergeLinks(facts);
  }

  private *eachFact(fromOf: EndOf<string>, toOf: EndOf<string>, edges?: Int32Array): Generator<LinkFact> {
    const { type } = this;
    const { sources, targets } = this.edges;
    for (let at = 0; at < (edges ?? sources).length; at++) {
      const edge = edges ? edges[at] : at;
      if (sources.get(edge) < 0) continue;
      const [from, to] = [fromOf(sources.get(edge)), toOf(targets.get(edge))];
      const [key, imports] = [this.keyAt(edge), this.imports.get(edge)];
      if (type === 'follow') yield { type, follower: from, followee: to, key, imports };
      else if (type === 'like') yield { type, user: from, post: to, key, imports };
      else yield { type, from, to, stance: STANCES[this.stance.get(edge)], imports };
    }
  }

  private keyAt(edge: number): string | undefined {
    return this.key.get(edge) < 0 ? undefined : this.keys.at(this.key.get(edge));
  }
}
