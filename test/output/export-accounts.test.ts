import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Graph from 'graphology';
import gexf from 'graphology-gexf';
import { expect, it } from 'vitest';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { MemoryDataset } from '../../src/dataset/memory-dataset.ts';
import { planExport } from '../../src/output/export/formats.ts';
import { bystanders, link, post, times } from '../analyses/coordination/support.ts';
import { scratchFolder } from '../support/files.ts';

const corpus = corpusFromRecords([
  { type: 'user', id: 'a', handle: '<a> & "b"' },
  ...bystanders(100),
  ...times(4, (round) => ['a', 'b', 'c'].map((account) => post(account, 7200 * round, link(round)))),
  post('a', 0, { id: 'root' }),
  post('b', 9000, { id: 'first', repostOf: 'root' }),
  post('d', 19_000, { id: 'second', repostOf: 'root', via: 'first' }),
]);

async function exported(options) {
  const output = join(scratchFolder(), 'graph.gexf');
  await planExport({ format: 'gexf', output, ...options })(new MemoryDataset(corpus));
  return gexf.parse(Graph, readFileSync(output, 'utf8'));
}

const edgesOf = (graph, name) =>
  graph.mapEdges((_, attributes, from, to) => `${from} ${to} ${attributes[name]}`).sort();

it('writes the accounts that acted together, by either preset', async () => {
  const graph = await exported({ coordination: true });
  expect(graph.getNodeAttributes('x:a')).toMatchObject({
    label: '@<a> & "b"',
    group: 1,
    x: expect.any(Number),
  });
  expect(edgesOf(graph, 'tie')).toEqual(['x:a x:b pair', 'x:a x:c pair', 'x:b x:c pair']);
  const directed = await exported({ coordination: true, preset: 'toolkit', kind: 'link' });
  expect(directed.getDirectedEdgeAttribute('x:c', 'x:a', 'weight')).toBe(4);
});

it('writes the network of accounts with their communities', async () => {
  const graph = await exported({ communities: true });
  expect(graph.getNodeAttributes('x:a')).toMatchObject({ community: 1, audience: 2 });
  expect(edgesOf(graph, 'weight')).toEqual(['x:a x:b 1', 'x:a x:d 1']);
});

it('writes a cascade', async () => {
  expect(edgesOf(await exported({ cascade: 'root' }), 'parentSource')).toEqual([
    'first second recorded',
    'root first unknown',
  ]);
});
