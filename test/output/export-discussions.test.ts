import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DirectedGraph } from 'graphology';
import gexf from 'graphology-gexf';
import { expect, it } from 'vitest';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { MemoryDataset } from '../../src/dataset/memory-dataset.ts';
import { planExport } from '../../src/output/export/formats.ts';
import { post } from '../analyses/discussions/support.ts';
import { scratchFolder } from '../support/files.ts';

const records = [
  post('1', 'ann', undefined, undefined, { text: '<b> & \u0008' }),
  post('2', 'bob', '1', 'attack'),
];

async function exported(format, options) {
  const output = join(scratchFolder(), 'thread');
  await planExport({ format, output, post: '2', ...options })(new MemoryDataset(corpusFromRecords(records)));
  return readFileSync(output, 'utf8');
}

it('writes a discussion document', async () => {
  expect(JSON.parse(await exported('discussion')).connections).toEqual([
    { origin: '2', destination: '1', intention: 'attack' },
  ]);
});

it('writes ASPARTIX by the rule that is asked for', async () => {
  expect(await exported('apx')).toBe('arg(1).\narg(2).\natt(2,1).\n');
  expect(await exported('apx', { rule: 'strict' })).toBe('arg(1).\narg(2).\n');
});

it('writes GEXF that reads back', async () => {
  const graph = gexf.parse(DirectedGraph, await exported('gexf'));
  expect(graph.getNodeAttributes('1')).toMatchObject({ text: '<b> & \ufffd', status: 'rejected', weight: 0 });
  expect(graph.getEdgeAttributes('2', '1')).toMatchObject({ stance: 'attack', defeats: true });
});

it('needs a post', () => {
  expect(() => planExport({ format: 'apx' })).toThrow('post');
});
