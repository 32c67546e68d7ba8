import { expect, it } from 'vitest';
import { randomWalkControversy } from '../../../src/analyses/communities/controversy.ts';
import { communities } from '../../../src/analyses/communities/index.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { describeRealData } from '../../support/real-data.ts';
import { realRows } from '../../support/real-rows.ts';
import { linksOf, repostRecords } from './support.ts';

/** Polarization takes twenty times as long as the rest, so it is checked on the networks with fewer links. */
const MAX_POLARIZATION_LINKS = 5000;

describeRealData('communities in real repost networks', () => {
  it('match igraph’s modularity, and the controversy and excess computed with it', () => {
    const [allEdges, allSides] = ['edges', 'sides'].map((name) => realRows(`communities/${name}.csv.gz`));
    const networks = realRows('communities/expected.csv');
    expect(networks).toHaveLength(19);
    for (const [name, ...numbers] of networks) {
      const [order, size, modularity, rwc, excess] = numbers.map(Number);
      const rowsOf = (rows) =>
        rows.filter(([network]) => network === name).map((row) => row.slice(1).map(Number));
      const edges = rowsOf(allEdges);
      const sides = new Int32Array(order);
      for (const [node, side] of rowsOf(allSides)) sides[node] = side;
      expect
        .soft(Math.abs(randomWalkControversy(linksOf(edges, order), sides) - rwc), name)
        .toBeLessThan(1e-5);
      const polarization = size < MAX_POLARIZATION_LINKS;
      const report = communities(corpusFromRecords(repostRecords(edges)), { polarization, brokers: 0 });
      expect.soft(Math.abs(report.modularity - modularity), name).toBeLessThan(0.01);
      if (polarization) expect.soft(Math.abs(report.polarization.excess - excess), name).toBeLessThan(0.1);
    }
  }, 180_000);
});
