// Every write passes here: from a file, HTTP, a stream, a collector or a program, into Neo4j or memory.
import { copyPost } from '../model/copy-post.ts';
import { type Fact, Presence } from '../model/facts.ts';
import { latestPlausibleMs } from '../model/future.ts';
import type { Marks } from '../model/marks.ts';
import { FactUnpacker, type MixedFacts, type PackedFacts, unpackBatch } from '../model/packed-facts.ts';
import type { Names } from '../model/pseudonym-shapes.ts';
import type { WriteOptions } from './dataset.ts';
import { applyPseudonyms, type PseudonymWrite, staysAsItIs } from './pseudonymous.ts';

const MAX_SOURCE_LENGTH = 500;

/** What the gate asks of the place that the facts go to. */
export interface Destination {
  /** Holds the pseudonym key. */
  readonly folder: string;
  /** The fingerprint of that key, once the study is pseudonymous. */
  pseudonymKey?: string;
  /** Whether it is a stored graph from which something was deleted. */
  readonly hasStoredMarks?: boolean;
  names(): Promise<Names>;
  /** At least those of the keys that the facts name. */
  marksFor(facts: Fact[]): Promise<Marks>;
  /** The id of this write's entry in `imports`. */
  openImport(source: string): Promise<number>;
}

/** One write. It keeps no state that a repeated transaction could spoil, but for the warnings. */
export class Gate {
  readonly options: WriteOptions;
  private readonly futurePosts = new Set<string>();
  private readonly notes = new Set<string>();
  private readonly pseudonyms: PseudonymWrite;

  constructor(options: WriteOptions = {}) {
    this.options = options;
    this.pseudonyms = { isAsked: options.pseudonymize ?? false, warn: (note) => this.notes.add(note) };
  }

  get source(): string | undefined {
    const { source = this.options.stream?.source } = this.options;
    return source && source.length > MAX_SOURCE_LENGTH
      ? `${source.slice(0, MAX_SOURCE_LENGTH - 1)}…`
      : source;
  }

  /** The facts as they may be kept: under pseudonyms where the study has them, and stamped with their import. */
  async admit(given: Fact[], into: Destination): Promise<Fact[]> {
    return this.stamped(await applyPseudonyms(given, into, this.pseudonyms), into);
  }

  /** The same for a builder. Packed facts stay packed unless pseudonyms are at stake. */
  async *admitMixed(given: MixedFacts, into: Destination): AsyncGenerator<MixedFacts> {
    if (staysAsItIs(given, into, this.pseudonyms)) yield await this.stamped(given, into);
    else for (const facts of unpackBatch(given)) yield await this.admit(facts, into);
  }

  warnings(): string[] {
    const { size } = this.futurePosts;
    if (size === 0) return [...this.notes];
    const [first] = this.futurePosts;
    const posts = size === 1 ? '1 post is' : `${size.toLocaleString('en')} posts are`;
    return [
      ...this.notes,
      `${posts} dated in the future, such as ${first}. Such a post is kept, but never counts as the newest.`,
    ];
  }

  private async stamped<Part extends Fact | PackedFacts>(facts: Part[], into: Destination): Promise<Part[]> {
    const latestMs = latestPlausibleMs();
    for (const fact of facts) this.noteFuture(fact, latestMs);
    const { source } = this;
    const isListed = this.options.checkpoint !== undefined || facts.some(({ type }) => type !== 'label');
    if (source === undefined || !isListed) return facts;
    const imports = [await into.openImport(source)];
    // A spread that adds a field gives each copy a hidden class of its own, which slows all that follows.
    const copy = (fact: Fact | PackedFacts) =>
      fact.type === 'post' ? copyPost(fact) : Object.assign({}, fact);
    return facts.map((fact) => Object.assign(copy(fact), { imports }) as Part);
  }

  private noteFuture(fact: Fact | PackedFacts, latestMs: number): void {
    if (fact.type === 'packed') {
      for (let row = fact.from; row < fact.to; row++)
        if (fact.rows.timeMs[row] > latestMs) this.noteFuture(new FactUnpacker(fact).fact(row), latestMs);
    } else if (fact.type === 'post' && fact.presence === Presence.full && (fact.timeMs as number) > latestMs)
      this.futurePosts.add(fact.key);
  }
}

export function countDeletes(facts: MixedFacts): number {
  return facts.filter(
    (fact) => fact.type === 'mark' || fact.type === 'delete' || (fact.type === 'account' && !fact.active),
  ).length;
}
