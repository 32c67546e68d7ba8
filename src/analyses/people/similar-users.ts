import type { z } from 'zod';
import { degreeOf, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derivedWith } from '../../corpus/derived.ts';
import { stringAt } from '../../corpus/strings.ts';
import { idOf } from '../../model/keys.ts';
import { parseOptions } from '../../model/options.ts';
import { findUser } from '../lookup.ts';
import { type Ranked, topOf } from '../ranking.ts';
import type { Report, RunContext } from '../report.ts';
import { describeUser } from '../rows.ts';
import { holds } from './candidates.ts';
import { type DocumentSettings, documentSettingsOf, documentsOf, sequencesOf } from './documents.ts';
import { forEachNeighbourhood } from './neighbours.ts';
import {
  SHARED_EXAMPLES,
  type SimilarUserRow,
  type SimilarUsersOptions,
  similarUsersOptions,
} from './schemas.ts';
import { termVectors, type Weighting } from './term-vectors.ts';
import { trainedOnce } from './trained-once.ts';
import { whyNobody } from './warnings.ts';
import { type SkipGramSettings, trainSkipGram } from './word2vec/train.ts';
import { nearestByVector, userVectors } from './word2vec/user-vectors.ts';

type SimilarUsersReport = Report<SimilarUserRow, SimilarUsersOptions>;

const termVectorsOf = derivedWith(4, (corpus, settings: DocumentSettings & { method: Weighting }) =>
  termVectors(documentsOf(corpus, settings), settings.method),
);

const userVectorsOf = trainedOnce(async (corpus, settings: DocumentSettings & SkipGramSettings, context) => {
  const { counts, holders } = documentsOf(corpus, settings);
  return userVectors(
    counts,
    await trainSkipGram(sequencesOf(corpus, settings), holders.length, settings, context),
  );
});

/** The users whose reposts and replies, or whose hashtags, are most like this user's. */
export async function similarUsers(
  corpus: Corpus,
  input: z.input<typeof similarUsersOptions>,
  context: RunContext = {},
): Promise<SimilarUsersReport> {
  const options = parseOptions(similarUsersOptions, input);
  const user = findUser(corpus, options.user);
  const hasDocument = degreeOf(documentsOf(corpus, options).counts, user) > 0;
  const neighbours = hasDocument ? await neighboursOf(corpus, user, options, context) : [];
  return reportNeighbours(corpus, user, neighbours, options);
}

function reportNeighbours(
  corpus: Corpus,
  user: number,
  neighbours: Ranked[],
  options: SimilarUsersOptions,
): SimilarUsersReport {
  const { counts, holders } = documentsOf(corpus, options);
  const own = rowOf(counts, user);
  const { keys } = corpus[options.documents];
  const nameOf = ({ index }: Ranked) =>
    options.documents === 'posts' ? idOf(stringAt(keys, index)) : stringAt(keys, index);
  const results = neighbours.map(({ index, score }) => {
    const common = rowOf(counts, index).filter((term) => holds(own, term));
    const shared = topOf(common, SHARED_EXAMPLES, (term) => -holders[term]).map(nameOf);
    return { ...describeUser(corpus, index), score, sharedCount: common.length, shared };
  });
  const sharesAny = own.some((term) => holders[term] > 1);
  return { results, options, warnings: results.length > 0 ? [] : [whyNobody(options, sharesAny)] };
}

/** Every user's `limit` most similar users by the default method, as pairs of keys. */
export function similarPairs(corpus: Corpus, limit: number): { from: string; to: string; score: number }[] {
  const keys = Array.from({ length: corpus.users.count }, (_, user) => stringAt(corpus.users.keys, user));
  const vectors = termVectorsOf(corpus, { documents: 'posts', method: 'tfidf' });
  const pairs: ReturnType<typeof similarPairs> = [];
  forEachNeighbourhood(vectors, keys.keys(), limit, (user, neighbours) => {
    for (const { index, score } of neighbours) pairs.push({ from: keys[user], to: keys[index], score });
  });
  return pairs;
}

async function neighboursOf(
  corpus: Corpus,
  user: number,
  options: SimilarUsersOptions,
  context: RunContext,
): Promise<Ranked[]> {
  const { method, limit, dimensions, minCount, window, negatives, iterations, learningRate, seed } = options;
  const documents = documentSettingsOf(options);
  if (method === 'word2vec') {
    const settings = {
      ...documents,
      dimensions,
      minCount,
      window,
      negatives,
      iterations,
      learningRate,
      seed,
    };
    return nearestByVector(await userVectorsOf(corpus, settings, context), user, limit);
  }
  let found: Ranked[] = [];
  forEachNeighbourhood(termVectorsOf(corpus, { ...documents, method }), [user], limit, (_, neighbours) => {
    found = neighbours;
  });
  return found;
}
