import fc from 'fast-check';
import { expect, it } from 'vitest';
import { layOutTree } from '../../src/web/views/discussion/tree-layout.ts';

it('gives each post a place of its own in the frame, even where answers form cycles', () => {
  const targets = fc.array(fc.nat(80), { minLength: 1, maxLength: 80, size: 'max' });
  const placesAll = fc.property(targets, fc.constantFrom(320, 720), (answered, width) => {
    const results = answered.map((_, post) => ({ id: `${post}`, parent: null }));
    const answers = answered.map((to, from) => ({ from: `${from}`, to: `${to}` }));
    const { points, height } = layOutTree({ results, answers }, width);
    const inside = [...points.values()].filter(({ x, y }) => x > 0 && x < width && y > 0 && y < height);
    expect(new Set(inside.map(({ x, y }) => `${x} ${y}`)).size).toBe(results.length);
  });
  fc.assert(placesAll, { seed: 1, numRuns: 300 });
});
