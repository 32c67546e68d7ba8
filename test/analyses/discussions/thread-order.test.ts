import { expect, it } from 'vitest';
import { discussion, discussions } from '../../../src/analyses/discussions/index.ts';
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

it('shows a thread whole, from its root, when parents are unknown or deleted', () => {
  const corpus = corpusFromRecords([
    post('m-root', 'host'),
    { ...post('a-orphan', 'guest'), thread: 'm-root' },
    { ...post('z-below', 'guest', 'b-deleted', 'attack'), thread: 'm-root' },
    post('other', 'host'),
  ]);
  expect(discussions(corpus).results).toMatchObject([{ id: 'm-root', posts: 4, attacks: 1 }]);
  expect(discussion(corpus, { post: 'z-below' }).results.map(({ id, parent }) => [id, parent])).toEqual([
    ['m-root', null],
    ['a-orphan', null],
    ['b-deleted', null],
    ['z-below', 'b-deleted'],
  ]);
});
