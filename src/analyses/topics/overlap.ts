import { degreeOf, type WeightedAdjacency } from '../../corpus/adjacency.ts';
import type { Similarity } from './presets.ts';
import { addManyProducts, addProducts } from './products.ts';
import type { CountMatrix } from './usage.ts';

/** A squared distance below this is rounding error: the least real one is far larger. */
const NO_DISTANCE = 1e-9;
/** A hashtag with an entry for every this many hashtags will touch most of them. */
const BUSY_SHARE = 100;

/**
 * Compares one hashtag's count vector with every other that shares an entry with it: one row of a sparse matrix
 * product (Gustavson 1978). The cost follows the entries touched; only a busy hashtag sweeps all the others.
 */
export class Overlap {
  /** The first `found` are the hashtags that share an entry with the one last compared, itself included. */
  readonly tags: Int32Array;
  found = 0;
  /** Two cells a hashtag, side by side for the cache's sake: the dot product, and the number of shared entries. */
  private readonly sums: Float64Array;
  private readonly byTag: WeightedAdjacency;
  private readonly byEntry: WeightedAdjacency;
  /** Each vector's squared length, and one over its length. */
  private readonly squares: Float64Array;
  private readonly scales: Float64Array;
  /** The squared lengths of both vectors over their shared entries, two cells a hashtag. */
  private readonly sharedSquares: Float64Array;
  private tag = 0;
  private isPlainCosine = true;
  private similarity?: Similarity;

  constructor(matrix: CountMatrix, counts: Similarity['counts']) {
    this.byTag = counts === 'raw' ? matrix.byTag : logarithmic(matrix.byTag);
    this.byEntry = counts === 'raw' ? matrix.byEntry : logarithmic(matrix.byEntry);
    const { offsets, weights } = this.byTag;
    const tagCount = offsets.length - 1;
    // One cell more than there are hashtags, since `addProducts` writes before it knows whether to keep.
    this.tags = new Int32Array(tagCount + 1);
    this.sums = new Float64Array(2 * tagCount);
    this.sharedSquares = new Float64Array(2 * tagCount);
    this.squares = new Float64Array(tagCount);
    for (let tag = 0; tag < tagCount; tag++) {
      for (let edge = offsets[tag]; edge < offsets[tag + 1]; edge++) this.squares[tag] += weights[edge] ** 2;
    }
    this.scales = this.squares.map((square) => (square > 0 ? 1 / Math.sqrt(square) : 0));
  }

  compare(tag: number, similarity: Similarity): void {
    const { tags, sums } = this;
    for (let i = 0, found = this.found; i < found; i++) sums[2 * tags[i]] = sums[2 * tags[i] + 1] = 0;
    const add = degreeOf(this.byTag, tag) * BUSY_SHARE > tags.length ? addManyProducts : addProducts;
    this.found = add(this.byTag, tag, this.byEntry, sums, tags);
    this.tag = tag;
    this.similarity = similarity;
    this.isPlainCosine = similarity.measure === 'cosine' && similarity.span === 'all';
    if (similarity.span === 'shared') this.sumSharedSquares();
  }

  shared(other: number): number {
    return this.sums[2 * other + 1];
  }

  score(other: number): number {
    if (!this.isPlainCosine) return this.anyScore(other);
    return Math.min(1, this.sums[2 * other] * this.scales[this.tag] * this.scales[other]);
  }

  /** The next place in `tags`, from `start` on, of a hashtag that may score `floor` and shares enough; else `found`. */
  nextReaching(floor: number, minShared: number, start: number): number {
    const { tags, found, sums, scales } = this;
    // Only the plain cosine is cheap enough to be worth a look. The margin covers rounding.
    const least = this.isPlainCosine ? (floor - 1e-12) / scales[this.tag] : Number.NEGATIVE_INFINITY;
    for (let place = start; place < found; place++) {
      const other = tags[place];
      if (sums[2 * other] * scales[other] >= least && sums[2 * other + 1] >= minShared) return place;
    }
    return found;
  }

  private anyScore(other: number): number {
    if (this.shared(other) === 0) return 0;
    const { measure, span } = this.similarity as Similarity;
    const dot = this.sums[2 * other];
    const own = span === 'all' ? this.squares[this.tag] : this.sharedSquares[2 * other];
    const theirs = span === 'all' ? this.squares[other] : this.sharedSquares[2 * other + 1];
    const cosine = dot / Math.sqrt(own * theirs);
    if (measure === 'cosine') return cosine;
    const distance = own + theirs - 2 * dot;
    const euclidean = distance < NO_DISTANCE ? 1 : 1 / (1 + Math.sqrt(distance));
    return measure === 'euclidean' ? euclidean : (cosine + euclidean) / 2;
  }

  private sumSharedSquares(): void {
    const { byTag, byEntry, tag, tags, sharedSquares } = this;
    for (let i = 0; i < this.found; i++) sharedSquares[2 * tags[i]] = sharedSquares[2 * tags[i] + 1] = 0;
    for (let edge = byTag.offsets[tag]; edge < byTag.offsets[tag + 1]; edge++) {
      const entry = byTag.targets[edge];
      for (let at = byEntry.offsets[entry]; at < byEntry.offsets[entry + 1]; at++) {
        sharedSquares[2 * byEntry.targets[at]] += byTag.weights[edge] ** 2;
        sharedSquares[2 * byEntry.targets[at] + 1] += byEntry.weights[at] ** 2;
      }
    }
  }
}

function logarithmic({ offsets, targets, weights }: WeightedAdjacency): WeightedAdjacency {
  const scaled = weights.slice();
  for (let edge = 0; edge < scaled.length; edge++)
    if (scaled[edge] > 1) scaled[edge] = 1 + Math.log(scaled[edge]);
  return { offsets, targets, weights: scaled };
}
