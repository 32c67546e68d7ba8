import fc from 'fast-check';
import { DirectedGraph, MultiGraph } from 'graphology';
import { expect, it } from 'vitest';
import { pregel } from '../../../src/analyses/pregel/index.ts';
import { EdgeList } from '../../../src/corpus/adjacency.ts';

function shortestPaths(graph, origin) {
  return {
    initial: (node) => (node === origin ? 0 : Infinity),
    compute: (distance, offer = Infinity) => Math.min(distance, offer),
    send(source, target, edge) {
      const offer = source + graph.getEdgeAttribute(edge, 'length');
      return offer < target ? offer : undefined;
    },
    merge: Math.min,
  };
}

const counting = { initial: () => 0, compute: (count) => count + 1, send: () => 1, merge: (a, b) => a + b };

function ring() {
  const graph = new DirectedGraph();
  for (const [from, to] of ['ab', 'bc', 'ca']) graph.mergeEdge(from, to);
  return graph;
}

it('finds the distances that Bellman-Ford does, on directed, undirected and parallel edges', () => {
  const edges = fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.nat(9), fc.boolean()), { maxLength: 25 });
  const property = fc.property(edges, (list) => {
    const graph = new MultiGraph();
    const expected = Array.from({ length: 8 }, (_, node) => (node === 0 ? 0 : Infinity));
    for (const node of expected.keys()) graph.addNode(node);
    for (const [from, to, length, both] of list) {
      graph[both ? 'addUndirectedEdge' : 'addDirectedEdge'](from, to, { length });
    }
    for (const [from, to, length, both] of expected.flatMap(() => list)) {
      expected[to] = Math.min(expected[to], expected[from] + length);
      if (both) expected[from] = Math.min(expected[from], expected[to] + length);
    }
    const { states, halted } = pregel(graph, shortestPaths(graph, '0'), { start: ['0'] });
    expect([[...states.values()], halted]).toEqual([expected, true]);
  });
  fc.assert(property, { seed: 1 });
});

it('counts messages before they merge, and delivers them one superstep later', () => {
  const edges = new EdgeList();
  for (const from of [0, 1, 2]) edges.add(from, 3);
  const program = { ...counting, compute: (_state, sum, _vertex, superstep) => [sum, superstep] };
  const { states, ...counts } = pregel(edges.toAdjacency(4), program);
  expect(states[3]).toEqual([3, 1]);
  expect(counts).toEqual({ supersteps: 2, messages: 3, halted: true });
});

it('keeps a vertex awake until it halts', () => {
  const { states, messages } = pregel(ring(), { ...counting, send: () => undefined, halt: (n) => n === 5 });
  expect([states.get('b'), messages]).toEqual([5, 0]);
});

it('ends an endless program at a limit, and says so', () => {
  expect(pregel(ring(), counting, { maxSupersteps: 4 })).toMatchObject({ supersteps: 4, halted: false });
  expect(pregel(ring(), counting, { maxMessages: 7 })).toMatchObject({ messages: 9, halted: false });
});

it('takes an empty graph', () => {
  expect(pregel(new DirectedGraph(), counting)).toMatchObject({ supersteps: 0, halted: true });
});

it('refuses an unknown start or option', () => {
  expect(() => pregel(ring(), counting, { start: ['z'] })).toThrow('no vertex "z"');
  expect(() => pregel(new EdgeList().toAdjacency(2), counting, { start: [2] })).toThrow('no vertex "2"');
  expect(() => pregel(ring(), counting, { maxSteps: 1 })).toThrow('Unknown option: maxSteps');
});
