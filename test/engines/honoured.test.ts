import { expect, test } from 'vitest';
import { z } from 'zod';
import { analysisNamed } from '../../src/catalogue/index.ts';
import { checkQuestion, HONOURED } from '../../src/engines/honoured.ts';

const rows = Object.entries(HONOURED).flatMap(([engine, analyses]) =>
  Object.entries(analyses).map(([name, options]) => [engine, name, options]),
);

test.each(rows)('%s lists only real options of %s, and the values of each choice', (_, name, options) => {
  const { properties } = z.toJSONSchema(analysisNamed(name).options, { io: 'input' });
  for (const [option, honoured] of Object.entries(options)) {
    expect(properties, option).toHaveProperty(option);
    const choices = properties[option].enum;
    expect(honoured === true, option).toBe(choices === undefined);
    if (choices) expect(choices).toEqual(expect.arrayContaining(honoured));
  }
});

test.each([
  [
    'graphology',
    'influencers',
    { tag: 'rain', method: 'pagerank' },
    '`method=pagerank`: it has only `method=topic`',
  ],
  ['graphology', 'urls', { tag: 'rain', match: 'wind' }, 'graphology engine cannot honour `match`'],
  ['graphology', 'trends', {}, 'has no trends. It runs similar-hashtags, influencers, urls'],
  ['cypher', 'reach', { cover: 2 }, 'cannot honour `cover`'],
  ['cypher', 'reach', { over: 'interactions' }, 'it has only `over=follows`'],
  ['cypher', 'similar-users', { user: '1', method: 'word2vec' }, '`method=tfidf` and `method=counts`'],
  ['spark', 'reach', { approximate: true }, 'cannot honour `approximate`'],
  ['spark', 'discussions', { program: 'flood' }, 'cannot honour `program=flood`'],
  ['spark', 'urls', { tag: 'rain', colour: 'red' }, 'Unknown option: colour'],
])('%s refuses %s %j', (engine, name, options, message) => {
  expect(() => checkQuestion(engine, name, options)).toThrow(
    expect.objectContaining({ kind: 'usage', message: expect.stringContaining(message) }),
  );
});

test('an option that an engine lacks may still be given at its default', () => {
  expect(() => checkQuestion('spark', 'reach', { approximate: false, cover: undefined })).not.toThrow();
});
