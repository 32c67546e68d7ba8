import { expect, test } from 'vitest';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { SwaygraphError } from '../../src/model/errors.ts';
import { toFacts } from '../../src/model/to-facts.ts';
import { contentsOf, during, post, user } from '../dataset/contract/support.ts';

test.each([
  [{ type: 'tweet', id: '1' }, 'type'],
  [post(1, '1', { hashtags: 'rain' }), 'hashtags'],
  [{ type: 'post', id: 1 }, 'id'],
  [{ type: 'label', postId: '1', task: 'sentiment', label: 'attack', model: 'm' }, 'label'],
  [{ type: 'label', postId: '1', task: 'stance', label: 'attack', model: 'm' }, 'targetId'],
  [null, 'record'],
])('a program’s record %j is refused, with its field', (record, field) => {
  const build = () => corpusFromRecords([post(0, '1'), record]);
  expect(build).toThrow(SwaygraphError);
  expect(build).toThrow(`Record 2: "${field}": `);
});

test('null, NaN and a Date mean what a program would expect', () => {
  const corpus = corpusFromRecords([post(1, null, { likes: Number.NaN, createdAt: new Date(5000) })]);
  expect(contentsOf(corpus)).toMatchObject([{ author: undefined, likes: undefined, timeMs: 5000 }]);
});

test('a user without a time is as of their newest post, and a former handle never shows', () => {
  const records = [
    user(1, 'a_long_old_name', 2020),
    user(1, 'ada', undefined, { formerHandles: ['older'] }),
    post(1, '1', during(2024)),
    user(2, 'bo', undefined, { formerHandles: ['bo_in_the_past'] }),
  ];
  const [ada, bo] = contentsOf(corpusFromRecords(records));
  expect(ada.handles.map(({ handle }) => handle)).toEqual(['ada', 'a_long_old_name', 'older']);
  expect(bo.handle).toBe('bo');
});

test('a post keeps the spelling that it uses most, and its language without what is around it', () => {
  const [fact] = toFacts([post(1, '1', { text: '#rain #Rain #rain', lang: "['en-GB']" })]);
  expect(fact).toMatchObject({ hashtags: ['rain'], lang: 'en-gb' });
});
