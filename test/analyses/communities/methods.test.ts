import betweenness from 'graphology-metrics/centrality/betweenness.js';
import { expect, it } from 'vitest';
import { betweennessAcross } from '../../../src/analyses/communities/betweenness.ts';
import { randomWalkControversy } from '../../../src/analyses/communities/controversy.ts';
import { layOutDiscs } from '../../../src/analyses/communities/discs.ts';
import { toGraph } from '../../../src/analyses/communities/louvain.ts';
import { twoSides } from '../../../src/analyses/communities/polarization.ts';
import { rewired } from '../../../src/analyses/communities/rewire.ts';
import { degreeOf, rowOf } from '../../../src/corpus/adjacency.ts';
import { seededRandom } from '../../../src/model/random.ts';
import { blockEdges, linksOf } from './support.ts';

const ORDER = 60;
const nodes = [...Array(ORDER).keys()];
const network = (seed) => linksOf(blockEdges({ order: ORDER, blocks: 2, each: 1, across: 0.3, seed }), ORDER);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

it.each([1, 2, 3])('solves the walk as repeated averaging does (seed %i)', (seed) => {
  const links = network(seed);
  const sides = [0, 1].map((side) =>
    nodes.filter((node) => node % 2 === side).sort((a, b) => degreeOf(links, b) - degreeOf(links, a)),
  );
  const h = nodes.map((node) => 1 - (node % 2));
  const others = sides.map((side) => side.slice(10));
  for (let round = 0; round < 300; round++)
    for (const node of others.flat()) h[node] = mean([...rowOf(links, node)].map((other) => h[other]));
  const [a, b] = others.map((side) => mean(side.map((node) => h[node])));
  const rwc = randomWalkControversy(
    links,
    Int32Array.from(nodes, (node) => node % 2),
  );
  expect(rwc).toBeCloseTo(a / (a + b) + (1 - b) / (2 - a - b) - 1, 8);
});

it.each([1, 2, 3])('gives graphology’s betweenness when every node is a community (seed %i)', (seed) => {
  const links = network(seed);
  const expected = betweenness(toGraph(links), { normalized: false, getEdgeWeight: null });
  const { shares } = betweennessAcross(links, Int32Array.from(nodes), seededRandom(1));
  expect([...shares]).toEqual(
    nodes.map((node) => expect.closeTo(expected[node] / ((ORDER * (ORDER - 1)) / 2), 10)),
  );
});

it('counts only paths between communities', () => {
  const path = linksOf(
    [0, 1, 2, 3].map((node) => [node, node + 1]),
    5,
  );
  const { shares } = betweennessAcross(path, Int32Array.of(0, 0, 0, 0, 1), seededRandom(1));
  expect([...shares]).toEqual([0, 1 / 4, 2 / 4, 3 / 4, 0]);
});

it('rewires into a simple network with the same degrees, and forgets the blocks', () => {
  const links = linksOf(blockEdges({ order: ORDER, blocks: 2, each: 4, across: 0 }), ORDER);
  const chance = rewired(links, seededRandom(1));
  const ends = nodes.flatMap((node) => [...rowOf(chance, node)].map((other) => [node, other]));
  expect(new Set(ends.filter(([a, b]) => a !== b).map(String)).size).toBe(links.targets.length);
  expect(ends.map(([a, b]) => `${b},${a}`).sort()).toEqual(ends.map(String).sort());
  expect(mean(ends.map(([a, b]) => (a + b) % 2))).toBeGreaterThan(0.4);
});

it('merges the communities that are most linked into two sides', () => {
  const sides = twoSides(
    network(1),
    Int32Array.from(nodes, (node) => node % 4),
  );
  expect([...sides]).toEqual(nodes.map((node) => node % 2));
});

it('lays out many communities with no two accounts on top of each other', () => {
  const labels = Int32Array.from({ length: 900 }, (_, node) => (node < 400 ? node % 2 : (node >> 1) - 198));
  const pairs = Array.from({ length: 250 }, (_, n) => [400 + 2 * n, 401 + 2 * n]);
  const edges = [...blockEdges({ order: 400, blocks: 2, each: 2, across: 0.1 }), ...pairs];
  const points = layOutDiscs(linksOf(edges, labels.length), labels);
  const closest = points.map((a, place) =>
    points.slice(0, place).reduce((least, b) => Math.min(least, Math.hypot(a.x - b.x, a.y - b.y)), 9),
  );
  expect(Math.min(...closest)).toBeGreaterThan(0.9);
  const nearestCentre = ({ x, y }, centres) =>
    Math.hypot(x - centres[0].x, y - centres[0].y) < Math.hypot(x - centres[1].x, y - centres[1].y) ? 0 : 1;
  const centres = [0, 1].map((label) => {
    const own = points.filter((_, node) => labels[node] === label);
    return { x: mean(own.map(({ x }) => x)), y: mean(own.map(({ y }) => y)) };
  });
  expect(points.slice(0, 400).map((point) => nearestCentre(point, centres))).toEqual([
    ...labels.slice(0, 400),
  ]);
});
