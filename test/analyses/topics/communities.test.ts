import { expect, test } from 'vitest';
import { generate } from '../../../seed/generate.ts';
import { hashtagGraph, influencers, topicGraph, topics } from '../../../src/analyses/topics/index.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';

const demo = corpusFromRecords(generate());

test('finds the communities that the demo was made from, the same each time', () => {
  const { results, modularity } = topics(demo);
  expect(results.map(({ hashtag }) => hashtag).sort()).toEqual([
    'astronomy',
    'cycling',
    'heatpumps',
    'sourdough',
  ]);
  expect(results.find(({ hashtag }) => hashtag === 'sourdough').hashtags).toContain('rye');
  expect(modularity).toBeGreaterThan(0.4);
  expect(topics(corpusFromRecords(generate())).results).toEqual(results);
});

test('an empty corpus has no topics, and says why', () => {
  expect(topics(corpusFromRecords([]))).toMatchObject({
    results: [],
    warnings: [expect.stringMatching(/holds no posts/)],
  });
  expect(hashtagGraph(corpusFromRecords([])).order).toBe(0);
});

test('a topic’s graph carries the ranking’s scores and a place for each node', () => {
  const graph = topicGraph(demo, { tag: 'sourdough', limit: 5, neighbours: 2 });
  const [leader] = influencers(demo, { tag: 'sourdough', neighbours: 2 }).results;
  expect(graph.getNodeAttribute(`user:demo:${leader.id}`, 'score')).toBe(leader.score);
  expect(graph.hasEdge(`user:demo:${leader.id}`, 'hashtag:sourdough')).toBe(true);
  expect(graph.filterNodes((_, { type }) => type === 'hashtag')).toHaveLength(3);
  expect(new Set(graph.mapNodes((_, { x, y }) => `${x} ${y}`)).size).toBe(graph.order);
});

test('the hashtag network marks each hashtag with its topic', () => {
  expect(hashtagGraph(demo).getNodeAttribute('hashtag:rye', 'topic')).toBe('sourdough');
  expect(hashtagGraph(demo, { limit: 4 }).order).toBe(4);
});
