import fc from 'fast-check';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { trends } from '../../src/analyses/trends/index.ts';
import { trendsSettings } from '../../src/analyses/trends/period.ts';
import { corpusFromFacts } from '../../src/corpus/builder.ts';
import { cypherEngine } from '../../src/engines/cypher/engine.ts';
import { fileRunner } from '../../src/engines/cypher/query.ts';
import { GraphSink } from '../../src/live/graph-sink.ts';
import { liveOf } from '../../src/live/live.ts';
import { SwaygraphError } from '../../src/model/errors.ts';
import { toFacts } from '../../src/model/to-facts.ts';
import { storedFacts } from '../../src/store/read.ts';
import { readStreams } from '../../src/store/streams.ts';
import { anyQuestion, anyRecord } from '../analyses/trends/arbitraries.ts';
import { useNeo4j } from '../support/neo4j.ts';
import { listenTo } from '../support/networks/events.ts';
import { range } from '../support/networks/mock.ts';
import { post } from '../support/networks/payloads.ts';
import { serveStore } from '../support/service.ts';

const neo4j = useNeo4j();
const { store } = neo4j;
const storedCorpus = () => corpusFromFacts(storedFacts(store));

// A new server commits each label, type and property name by itself on first use. Live counts take that for
// someone else's write and reload, so all the names that these tests write are used here first.
beforeAll(async () => {
  await neo4j.clear();
  const original = post(1, '#Rain', { authorId: '@ada', lang: 'en', context: true });
  await neo4j.write([original, post(2, '', { repostOf: '1' }), post(3, '', { repostOf: '9' })]);
  await neo4j.write([
    { type: 'user', id: '1', handle: 'ada' },
    { type: 'like', userId: '1', postId: '1' },
    post(2, '', { authorId: '1', repostOf: '0' }),
  ]);
  await neo4j.write([{ type: 'delete', id: '1', target: 'user' }]);
});

async function serve() {
  const server = await serveStore(store);
  onTestFinished(server.close);
  return {
    ...server,
    send: (json) => server.call('/v1/posts', { method: 'POST', json }),
    ask: async (query = '') => (await server.call(`/v1/trends?${query}`)).body,
  };
}

it('counts live and in Cypher as on the stored graph, whatever arrives in whatever order', {
  timeout: 180_000,
}, async () => {
  const batches = fc.array(fc.array(anyRecord, { minLength: 8, maxLength: 16 }), {
    minLength: 4,
    maxLength: 4,
  });
  const questions = fc.array(anyQuestion, { minLength: 20, maxLength: 20 });
  await fc.assert(
    fc.asyncProperty(batches, questions, async ([first, ...later], questions) => {
      await neo4j.clear();
      await neo4j.write(first);
      const sink = new GraphSink(store);
      const { counts } = await sink.counts(1000);
      for (const records of later) await sink.write(toFacts(records));
      expect((await sink.counts(1000)).counts).toBe(counts);

      const corpus = await storedCorpus();
      for (const question of [{}, ...questions]) {
        const live = counts.count(trendsSettings(question)).trends.map((trend) => trend.counts);
        expect(trends(corpus, question).results).toMatchObject(live);
      }
      for (const question of [{}, ...questions.slice(0, 3)]) {
        expect(await cypherEngine(store).ask('trends', question)).toEqual(trends(corpus, question));
      }
    }),
    { seed: 1, numRuns: 4, endOnFailure: true },
  );
});

it('follows a delete down a chain of reposts', async () => {
  const sink = new GraphSink(store);
  const { counts } = await sink.counts(1000);
  const live = () => counts.count(trendsSettings({})).trends.map((trend) => trend.counts.count);
  await sink.write(
    toFacts([post(1), post(2, '#rain', { repostOf: '9' }), post(3, '#rain', { repostOf: '2' })]),
  );
  expect(live()).toEqual([3]);
  await sink.write(toFacts([{ type: 'delete', id: 'u9', target: 'user' }, post(9)]));
  expect(live()).toEqual([1]);
});

it('answers from counts kept in place, with the details that the corpus gives', async () => {
  const server = await serve();
  await server.send([post(1, 'I love the #Rain in London', { lang: 'en' })]);
  await server.ask();
  const corpusLoads = vi.spyOn(server.service.dataset, 'current');
  const graphReads = vi.spyOn(store, 'rows');
  await server.send([post(2, '', { repostOf: '1' }), post(3), { type: 'like', userId: 'u3', postId: '1' }]);
  const live = await server.ask();
  expect(corpusLoads).not.toHaveBeenCalled();
  expect(graphReads).not.toHaveBeenCalled();
  expect(live.results[0].count).toBe(3);
  expect(live).toEqual(trends(await storedCorpus()));
});

it('sees an import and an analyst’s write, whether or not a batch follows them', async () => {
  const server = await serve();
  const { until } = await listenTo(`${server.url}/v1/trends/stream?sample=0`);
  await server.send([post(1)]);
  await until(({ results }) => results[0]?.count === 1);
  await neo4j.write([post(2)]);
  await server.send([post(3)]);
  await until(({ results }) => results[0].count === 3);
  await neo4j.cypher("MATCH (post:Tweet {id: '1'}) DETACH DELETE post");
  expect((await server.ask('sample=0')).results[0].count).toBe(2);
});

it('asks Neo4j for what lies further back than the live counts reach', async () => {
  const server = await serve();
  liveOf(server.service, 10);
  await server.send(
    range(10, 59).map((minute) => post(minute, '#rain', { createdAt: `2024-05-01T00:${minute}:00Z` })),
  );
  const corpus = await storedCorpus();
  expect(await server.ask()).toEqual(trends(corpus));
  expect(await server.ask('window=5m')).toEqual(trends(corpus, { window: '5m' }));
});

it('runs cypher/trends.cypher by itself, as an analyst would', async () => {
  const minutesOf = { early: [10, 11], late: [20, 58, 59] };
  await neo4j.write(
    Object.entries(minutesOf).flatMap(([tag, minutes]) =>
      minutes.map((minute) => post(minute, `#${tag}`, { createdAt: `2024-05-01T00:${minute}:00Z` })),
    ),
  );
  const run = (parameters) => fileRunner(store, {})('trends', parameters);
  expect(await run({})).toMatchObject([
    { hashtag: 'late', count: 3 },
    { hashtag: 'early', count: 2 },
  ]);
  expect(await run({ window: 'PT5M' })).toMatchObject([{ hashtag: 'late', count: 2 }]);
  expect(await run({ by: 'burst', minAccounts: 3 })).toMatchObject([{ hashtag: 'late', score: 4 }]);
});

it('gives its last answer while Neo4j is away', async () => {
  const server = await serve();
  await server.send([post(1)]);
  const { results } = await server.ask('sample=0');
  const away = vi.spyOn(store, 'revision').mockRejectedValue(new SwaygraphError('unavailable', 'Away.'));
  onTestFinished(() => away.mockRestore());
  expect(await server.ask('sample=0')).toMatchObject({
    results,
    warnings: ['Away. This answer is from before then.'],
  });
});

it('saves a cursor with its batch, or neither', async () => {
  const sink = new GraphSink(store);
  const stream = { source: 'test', cursor: '1', posts: 0, isStopped: false, gaps: [] };
  await sink.write(toFacts([post(1), post(1)]), stream);
  await expect(sink.write(toFacts([post(2)]), { ...stream, cursor: { unstorable: {} } })).rejects.toThrow();
  expect(await readStreams(store)).toEqual([{ ...stream, posts: 1 }]);
  expect((await storedCorpus()).posts.count).toBe(1);

  await neo4j.cypher('MATCH (stream:Stream) SET stream.version = 2');
  await expect(readStreams(store)).rejects.toThrow('Upgrade swaygraph');
});
