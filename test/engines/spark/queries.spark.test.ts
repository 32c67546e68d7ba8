import { expect, inject, onTestFinished, test } from 'vitest';
import { visibleOriginals } from '../../../src/analyses/filter.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { stringAt } from '../../../src/corpus/strings.ts';
import { corpusFacts } from '../../../src/corpus/to-facts.ts';
import { defineMatches } from '../../../src/engines/spark/analyses/topic-lookup.ts';
import { Cluster } from '../../../src/engines/spark/cluster.ts';
import { writeTables } from '../../../src/engines/spark/tables/write.ts';
import { parseQuery } from '../../../src/model/query/parse.ts';
import { scratchFolder } from '../../support/files.ts';
import { QUERIES, WORDY_RECORDS } from '../arbitrary-queries.ts';

const sparkUrl = inject('spark').url;
const corpus = corpusFromRecords(WORDY_RECORDS);

test('a query matches the same posts in SQL as in the word index', async () => {
  const data = scratchFolder();
  await writeTables(data, corpusFacts(corpus));
  const cluster = new Cluster({ sparkUrl, data });
  onTestFinished(() => cluster.close());
  await cluster.run(async (job) => {
    await job.keep('searched_posts');
    await job.define('matched_keys', 'SELECT key FROM matched_posts');
    for (const match of QUERIES) {
      await defineMatches(job, {}, parseQuery(match));
      const keys = (await job.rows('matched_keys')).map(({ key }) => key);
      const expected = Array.from(visibleOriginals(corpus, { match }), (post) =>
        stringAt(corpus.posts.keys, post),
      );
      expect.soft(keys.sort(), match).toEqual(expected);
    }
  }, {});
});
