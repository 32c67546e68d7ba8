import { expect, it } from 'vitest';
import { discussions } from '../../../src/analyses/discussions/index.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { post } from './support.ts';

function thread(root, attacks, others) {
  const stances = [...Array(attacks).fill('attack'), ...Array(others).fill('none')];
  return [post(root, 'host'), ...stances.map((stance, at) => post(`${root}${at}`, 'guest', root, stance))];
}

it('lists larger disputes before a lone attack, whose share is higher', () => {
  const corpus = corpusFromRecords([
    ...thread('pair', 1, 0),
    ...thread('trio', 1, 1),
    ...thread('long', 4, 40),
    ...thread('hot', 6, 10),
    ...thread('calm', 0, 50),
  ]);
  const { results } = discussions(corpus, { by: 'controversy' });
  expect(results.map(({ id }) => id)).toEqual(['hot', 'long', 'trio', 'pair', 'calm']);
});
