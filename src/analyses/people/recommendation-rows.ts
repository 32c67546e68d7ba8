import { rowOf, type WeightedAdjacency } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import type { UserRow } from '../report.ts';
import { describeUser } from '../rows.ts';
import type { Suggestion } from './als/suggest.ts';
import { holds } from './candidates.ts';
import type { RecommendationRow } from './schemas.ts';

/** Collects the rows of `recommend`. With `forMany`, each says whom it is for. */
export class RecommendationRows {
  readonly rows: RecommendationRow[] = [];
  private readonly corpus: Corpus;
  private readonly ratings: WeightedAdjacency;
  private readonly forMany: boolean;
  /** The same few accounts fill most rows. */
  private readonly described = new Map<number, UserRow>();

  constructor(corpus: Corpus, ratings: WeightedAdjacency, forMany: boolean) {
    this.corpus = corpus;
    this.ratings = ratings;
    this.forMany = forMany;
  }

  add(user: number, suggestions: Suggestion[], popular: boolean): void {
    const known = rowOf(this.ratings, user);
    const { id: forId, handle: forHandle } = this.describe(user);
    for (const { index, score, because: cause = -1 } of suggestions) {
      const { id, platform, handle } = this.describe(index);
      const reason = popular ? 'popular' : holds(known, index) ? 'known' : 'related';
      const because = reason === 'related' && cause >= 0 ? this.describe(cause) : null;
      this.rows.push(
        this.forMany
          ? { forId, forHandle, id, platform, handle, score, reason, because }
          : { id, platform, handle, score, reason, because },
      );
    }
  }

  private describe(user: number): UserRow {
    let row = this.described.get(user);
    if (!row) {
      row = describeUser(this.corpus, user);
      this.described.set(user, row);
    }
    return row;
  }
}
