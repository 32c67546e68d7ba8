import fc from 'fast-check';
import { DirectedGraph, MultiGraph, UndirectedGraph } from 'graphology';
import { expect, test } from 'vitest';
import { influencers, similarHashtags, urls } from '../../src/analyses/topics/index.ts';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { graphologyEngine } from '../../src/engines/graphology/engine.ts';
import {
  influencersOfGraph,
  similarHashtagsOfGraph,
  urlsOfGraph,
} from '../../src/engines/graphology/index.ts';
import { arbitraryOptions, RAIN } from '../analyses/topics/arbitrary-options.ts';
import { arbitraryRecords } from '../support/arbitrary-records.ts';
import { expectClose } from '../support/close-to.ts';

const LOCAL = { similarHashtags, influencers, urls };
const COMMANDS = { similarHashtags: 'similar-hashtags', influencers: 'influencers', urls: 'urls' };

test('the three rankings equal the local engine’s', async () => {
  let rows = 0;
  await fc.assert(
    fc.asyncProperty(arbitraryRecords(), fc.record(arbitraryOptions), async (records, inputs) => {
      const corpus = corpusFromRecords([RAIN, ...records]);
      const engine = graphologyEngine({ current: async () => ({ corpus }) });
      for (const [name, command] of Object.entries(COMMANDS)) {
        const expected = LOCAL[name](corpus, inputs[name]);
        expectClose(await engine.ask(command, inputs[name]), expected);
        rows += expected.results.length;
      }
    }),
    { seed: 1, numRuns: 60, endOnFailure: true },
  );
  expect(rows).toBeGreaterThan(200);
});

function ownGraph(Graph) {
  const graph = new Graph();
  graph.addNode('ada', { type: 'user', handle: 'Ada', followers: 10, color: 'red' });
  graph.addNode('bo', { type: 'user', id: '2' });
  graph.addNode('#Rain', { type: 'hashtag' });
  graph.addNode('w', { type: 'hashtag', name: 'wind' });
  graph.addNode('https://example.org/a', { type: 'url' });
  graph.addNode('note', { type: 'remark' });
  for (const [post, author, likes] of [
    ['p1', 'ada', 3],
    ['p2', 'bo', undefined],
  ]) {
    graph.addNode(post, { type: 'post', text: 'Wet', likes });
    graph.addEdge(author, post);
    for (const other of ['#Rain', 'w', 'note']) graph.addEdge(post, other);
  }
  graph.addEdge('p1', 'https://example.org/a');
  graph.addEdge('ada', 'p2', { type: 'LIKES' });
  return graph;
}

test.each([DirectedGraph, UndirectedGraph, MultiGraph])(
  'ranks a caller’s own %o, and leaves it alone',
  async (Graph) => {
    const graph = ownGraph(Graph);
    const before = JSON.stringify(graph);
    expect((await similarHashtagsOfGraph(graph, { tag: 'rain' })).results).toMatchObject([
      { hashtag: 'wind', score: expect.closeTo(1), sharedUsers: 2, sharedUrls: 1 },
    ]);
    expect((await influencersOfGraph(graph, { tag: 'rain', weights: [0, 1, 0] })).results).toMatchObject([
      { id: 'ada', handle: 'Ada', score: expect.closeTo(0.75) },
      { id: '2', score: expect.closeTo(0.25) },
    ]);
    expect((await urlsOfGraph(graph, { tag: 'wet' })).results).toMatchObject([
      { url: 'https://example.org/a', score: 1.5 },
    ]);
    expect(JSON.stringify(graph)).toBe(before);
  },
);

test('a repost in a caller’s graph counts for its original', async () => {
  const graph = ownGraph(DirectedGraph);
  graph.addNode('p3', { type: 'post' });
  graph.addEdge('p3', 'p2', { type: 'RETWEETS' });
  const { results } = await influencersOfGraph(graph, { tag: 'rain', weights: [1, 0, 0], limit: 1 });
  expect(results).toMatchObject([{ id: '2', reposts: 1 }]);
});

test('says what is wrong with a caller’s graph', async () => {
  await expect(urlsOfGraph(new DirectedGraph(), { tag: 'rain' })).rejects.toThrow('The graph has no posts');
  const graph = ownGraph(DirectedGraph);
  graph.setNodeAttribute('p1', 'likes', 'many');
  await expect(urlsOfGraph(graph, { tag: 'rain' })).rejects.toThrow(/likes/);
  graph.addEdge('bo', 'p1');
  await expect(urlsOfGraph(graph, { tag: 'rain' })).rejects.toThrow('The post "p1" has two authors');
});
