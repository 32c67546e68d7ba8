// A mixture of unigrams: one theme a post, with priors from the other posts of its author and of its thread.
// Each round weighs every post against the soft counts of all the others.
import type { Random } from '../../model/random.ts';
import type { RunContext } from '../report.ts';
import type { Documents, Vocabulary } from './documents.ts';

const ROUNDS = 40;
const FEATURE_SMOOTHING = 0.05;
/** The same for every theme: were it a theme's size, the largest would take all who post only once. */
const PRIOR_SMOOTHING = 0.1;
/** A post's words repeat one another, so n of them count as √(this × n) would. */
const INDEPENDENT_FEATURES = 2;
/** A product of this many shares cannot underflow. */
const FACTORS_PER_LOG = 24;

/** Each count has a row of `themes` cells for each feature, author or thread. */
export class Mixture {
  private readonly themes: number;
  private readonly sizes: Vocabulary['sizes'];
  private readonly byFeature: Float64Array;
  private readonly byAuthor: Float64Array;
  private readonly byThread: Float64Array;
  private readonly featureTotals: Float64Array;
  private readonly weights: Float64Array;
  private readonly products: Float64Array;

  constructor(themes: number, sizes: Vocabulary['sizes']) {
    this.themes = themes;
    this.sizes = sizes;
    const rows = (count: number) => new Float64Array(count * themes);
    this.byFeature = rows(sizes.features);
    this.byAuthor = rows(sizes.authors);
    this.byThread = rows(sizes.threads);
    [this.featureTotals, this.weights, this.products] = [1, 1, 1].map(rows);
  }

  /** Gives each document's theme. */
  fit(documents: Documents, random: Random, { onProgress, signal }: RunContext): Int32Array {
    const { themes, weights } = this;
    const { authors } = documents;
    const shares = new Float64Array(authors.length * themes);
    const randomMix = () => Array.from(weights, () => -Math.log(1 - random()));
    const mixes = Array.from({ length: this.sizes.authors }, randomMix);
    authors.forEach((author, document) => {
      weights.set(mixes[author] ?? randomMix());
      this.adopt(documents, document, shares);
    });
    for (let round = 0; round < ROUNDS; round++) {
      signal?.throwIfAborted();
      onProgress?.('Finding themes', round / ROUNDS);
      // Heeded from the start, a thread would settle on a theme before any theme has a meaning.
      const heedsThreads = round >= ROUNDS / 2;
      for (let document = 0; document < authors.length; document++) {
        this.weigh(documents, document, shares, document * themes, heedsThreads);
        this.adopt(documents, document, shares);
      }
    }
    return authors.map((_, document) => largest(shares.subarray(document * themes, (document + 1) * themes)));
  }

  /** The themes of documents that played no part in the fit. */
  assign(documents: Documents): Int32Array {
    const none = new Float64Array(this.themes);
    return documents.authors.map((_, document) => {
      this.weigh(documents, document, none, 0, true);
      return largest(this.weights);
    });
  }

  /** Fills `weights`, leaving the document's own shares, from `shares[own]` on, out of every count. */
  private weigh(
    documents: Documents,
    document: number,
    shares: Float64Array,
    own: number,
    heedsThreads: boolean,
  ): void {
    const { themes, weights, products, byFeature } = this;
    const { offsets, features } = documents;
    const end = offsets[document + 1];
    const length = end - offsets[document];
    for (let theme = 0; theme < themes; theme++) weights[theme] = 0;
    for (let start = offsets[document]; start < end; start += FACTORS_PER_LOG) {
      for (let theme = 0; theme < themes; theme++) products[theme] = 1;
      const stop = Math.min(end, start + FACTORS_PER_LOG);
      for (let at = start; at < stop; at++) {
        const row = features[at] * themes;
        for (let theme = 0; theme < themes; theme++)
          products[theme] *= byFeature[row + theme] - shares[own + theme] + FEATURE_SMOOTHING;
      }
      for (let theme = 0; theme < themes; theme++) {
        const total =
          this.featureTotals[theme] - length * shares[own + theme] + FEATURE_SMOOTHING * this.sizes.features;
        weights[theme] += Math.log(products[theme] / power(total, stop - start));
      }
    }

    let best = Number.NEGATIVE_INFINITY;
    for (let theme = 0; theme < themes; theme++) best = Math.max(best, weights[theme]);
    const trust = Math.min(1, Math.sqrt(INDEPENDENT_FEATURES / length));
    const author = documents.authors[document] * themes;
    const thread = heedsThreads ? documents.threads[document] * themes : -1;
    for (let theme = 0; theme < themes; theme++) {
      const share = shares[own + theme];
      let prior = author < 0 ? 1 : this.byAuthor[author + theme] - share + PRIOR_SMOOTHING;
      if (thread >= 0) prior *= this.byThread[thread + theme] - share + PRIOR_SMOOTHING;
      weights[theme] = prior * Math.exp(trust * (weights[theme] - best));
    }
  }

  /** Makes `weights` the document's shares, and moves the counts by the change. */
  private adopt(
    { offsets, features, authors, threads }: Documents,
    document: number,
    shares: Float64Array,
  ): void {
    const { themes, weights, byFeature } = this;
    const length = offsets[document + 1] - offsets[document];
    let sum = 0;
    for (let theme = 0; theme < themes; theme++) sum += weights[theme];
    for (let theme = 0; theme < themes; theme++) {
      const change = weights[theme] / sum - shares[document * themes + theme];
      shares[document * themes + theme] += change;
      weights[theme] = change;
      this.featureTotals[theme] += change * length;
      if (authors[document] >= 0) this.byAuthor[authors[document] * themes + theme] += change;
      if (threads[document] >= 0) this.byThread[threads[document] * themes + theme] += change;
    }
    for (let at = offsets[document]; at < offsets[document + 1]; at++) {
      const row = features[at] * themes;
      for (let theme = 0; theme < themes; theme++) byFeature[row + theme] += weights[theme];
    }
  }
}

/** For a small whole exponent, several times quicker than `**`. */
function power(base: number, exponent: number): number {
  let result = 1;
  for (let rest = exponent, square = base; rest > 0; rest >>= 1, square *= square)
    if (rest & 1) result *= square;
  return result;
}

function largest(values: Float64Array): number {
  let best = 0;
  for (let at = 1; at < values.length; at++) if (values[at] > values[best]) best = at;
  return best;
}
