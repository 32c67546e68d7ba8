import type { z } from 'zod';
import { degreeOf, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derivedWith } from '../../corpus/derived.ts';
import { stringAt } from '../../corpus/strings.ts';
import { idOf } from '../../model/keys.ts';
import { findUser } from '../lookup.ts';
import { parseOptions } from '../options.ts';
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

/** The report for neighbours that any engine found. */
export function reportNeighbours(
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
  return { results, options, warnings: results.length > 0 ? [] : [whyNobody(own, holders, options)] };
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

function whyNobody(own: Int32Array, holders: Int32Array, { documents, method }: SimilarUsersOptions): string {
  if (own.length === 0) {
    return documents === 'posts'
      ? 'This user has reposted and answered nothing. Try documents=hashtags.'
      : 'This user has posted no hashtag. Try documents=posts.';
  }
  if (own.every((term) => holders[term] === 1)) return `Nobody else has any of this user's ${documents}.`;
  return method === 'tfidf'
    ? `This user shares only ${documents} that everyone has, which TF-IDF ignores. Try method=counts.`
    : `Nobody's vector is like this user's. Try a lower minCount, or method=tfidf.`;
}
