import { expect, it } from 'vitest';
import { cascades } from '../../../src/analyses/cascades/index.ts';
import { corpusFromFiles } from '../../../src/dataset/files.ts';
import { describeRealData, realData } from '../../support/real-data.ts';
import { realRows } from '../../support/real-rows.ts';

describeRealData('real cascades', () => {
  it('have the expected size, depth and virality', async () => {
    const { results } = cascades(await corpusFromFiles([realData('cascades/pheme.jsonl.gz')]), {
      limit: 1000,
    });
    const expected = realRows('cascades/pheme-shapes.csv').map(([id, size, depth, virality]) => [
      id,
      [Number(size), Number(depth), expect.closeTo(Number(virality), 5)],
    ]);
    expect(expected).toHaveLength(309);
    const shapes = results.map(({ id, size, depth, virality }) => [id, [size, depth, virality]]);
    expect(Object.fromEntries(shapes)).toEqual(Object.fromEntries(expected));
  });
});
