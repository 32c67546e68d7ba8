import type { WeightedAdjacency } from '../../corpus/adjacency.ts';
import type { Similarity } from './presets.ts';
import type { CountMatrix } from './usage.ts';

/** A squared distance below this is rounding error: the least real one is far larger. */
const NO_DISTANCE = 1e-9;

/**
 * Compares one hashtag's count vector with every other that shares an entry with it: one row of a sparse matrix
 * product (Gustavson 1978). The cost follows the entries touched, never the number of hashtags.
 */
export class Overlap {
  /** The first `found` are the hashtags that share an entry with the one last compared, itself included. */
  readonly tags: Int32Array;
  found = 0;
  readonly shared: Int32Array;
  private readonly byTag: WeightedAdjacency;
  private readonly byEntry: WeightedAdjacency;
  private readonly squares: Float64Array;
  private readonly dot: Float64Array;
  private readonly sharedSquares: { own: Float64Array; other: Float64Array };
  private tag = 0;

  constructor(matrix: CountMatrix, counts: Similarity['counts']) {
    const scaled = (side: WeightedAdjacency) =>
      counts === 'raw'
        ? side
        : { ...side, weights: side.weights.map((n) => (n === 1 ? 1 : 1 + Math.log(n))) };
    this.byTag = scaled(matrix.byTag);
    this.byEntry = scaled(matrix.byEntry);
    const { offsets, weights } = this.byTag;
    const tagCount = offsets.length - 1;
    // One cell more than there are hashtags, since `compare` writes before it knows whether to keep.
    this.tags = new Int32Array(tagCount + 1);
    this.shared = new Int32Array(tagCount);
    this.dot = new Float64Array(tagCount);
    this.sharedSquares = { own: new Float64Array(tagCount), other: new Float64Array(tagCount) };
    this.squares = new Float64Array(tagCount);
    for (let tag = 0; tag < tagCount; tag++) {
      for (let edge = offsets[tag]; edge < offsets[tag + 1]; edge++) this.squares[tag] += weights[edge] ** 2;
    }
  }

  compare(tag: number, span: Similarity['span']): void {
    const { tags, shared, dot, byTag } = this;
    const { offsets, targets, weights } = this.byEntry;
    for (let i = 0; i < this.found; i++) dot[tags[i]] = shared[tags[i]] = 0;
    let found = 0;
    for (let edge = byTag.offsets[tag], last = byTag.offsets[tag + 1]; edge < last; edge++) {
      const entry = byTag.targets[edge];
      const own = byTag.weights[edge];
      for (let at = offsets[entry], end = offsets[entry + 1]; at < end; at++) {
        const other = targets[at];
        // Branch-free: whether a hashtag is new is too random for the processor to predict.
        tags[found] = other;
        found += (shared[other]++ - 1) >>> 31;
        dot[other] += own * weights[at];
      }
    }
    this.found = found;
    this.tag = tag;
    if (span === 'shared') this.sumSharedSquares();
  }

  score(other: number, { measure, span }: Similarity): number {
    if (this.shared[other] === 0) return 0;
    const own = span === 'all' ? this.squares[this.tag] : this.sharedSquares.own[other];
    const theirs = span === 'all' ? this.squares[other] : this.sharedSquares.other[other];
    const cosine = this.dot[other] / Math.sqrt(own * theirs);
    if (measure === 'cosine') return cosine;
    const distance = own + theirs - 2 * this.dot[other];
    const euclidean = distance < NO_DISTANCE ? 1 : 1 / (1 + Math.sqrt(distance));
    return measure === 'euclidean' ? euclidean : (cosine + euclidean) / 2;
  }

  private sumSharedSquares(): void {
    const { byTag, byEntry, tag } = this;
    const { own, other } = this.sharedSquares;
    for (let i = 0; i < this.found; i++) own[this.tags[i]] = other[this.tags[i]] = 0;
    for (let edge = byTag.offsets[tag]; edge < byTag.offsets[tag + 1]; edge++) {
      const entry = byTag.targets[edge];
      for (let at = byEntry.offsets[entry]; at < byEntry.offsets[entry + 1]; at++) {
        own[byEntry.targets[at]] += byTag.weights[edge] ** 2;
        other[byEntry.targets[at]] += byEntry.weights[at] ** 2;
      }
    }
  }
}
