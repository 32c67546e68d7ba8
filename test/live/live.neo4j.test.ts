import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { trends } from '../../src/analyses/trends/index.ts';
import { trendsSettings } from '../../src/analyses/trends/period.ts';
import { corpusFromFacts } from '../../src/corpus/builder.ts';
import { cypherEngine } from '../../src/engines/cypher/engine.ts';
import { fileRunner } from '../../src/engines/cypher/query.ts';
import { GraphSink } from '../../src/live/graph-sink.ts';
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

async function serve() {
  const server = await serveStore(store);
  onTestFinished(server.close);
  return {
    ...server,
    send: (json) => server.call('/v1/posts', { method: 'POST', json }),
    ask: async (query = '') => (await server.call(`/v1/trends?${query}`)).body,
  };
}

it('counts in Cypher as on the stored graph, whatever arrives in whatever order', {
  timeout: 180_000,
}, async () => {
  const batches = fc.array(fc.array(anyRecord, { minLength: 8, maxLength: 16 }), {
    minLength: 4,
    maxLength: 4,
  });
  const questions = fc.array(anyQuestion, { minLength: 3, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(batches, questions, async ([first, ...later], questions) => {
      await neo4j.clear();
      await neo4j.write(first);
      const sink = new GraphSink(store);
      for (const records of later) await sink.write(toFacts(records));

      const corpus = await storedCorpus();
      for (const question of [{}, ...questions]) {
        expect(await cypherEngine(store).ask('trends', question)).toEqual(trends(corpus, question));
      }
    }),
    { seed: 1, numRuns: 4, endOnFailure: true },
  );
});

it('shows each posted batch at once, and charges a question once', async () => {
  const server = await serve();
  await server.send([post(1, 'I love the #Rain in London', { lang: 'en' })]);
  await server.ask();
  // So many that requests share the last look at the graph.
  await Promise.all(range(1, 80).map(() => server.service.dataset.current()));
  await server.send([post(2, '', { repostOf: '1' }), post(3), { type: 'like', userId: 'u3', postId: '1' }]);
  const caller = { signal: new AbortController().signal, admit: vi.fn() };
  const live = JSON.parse(await server.service.answer('trends', trendsSettings({}), caller));
  expect(caller.admit).toHaveBeenCalledOnce();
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
    warnings: ['Away. This answer is from the graph as last loaded.'],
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
