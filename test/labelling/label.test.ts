import { expect, test } from 'vitest';
import { discussion, discussions } from '../../src/analyses/discussions/index.ts';
import { trends } from '../../src/analyses/trends/index.ts';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { MemoryDataset } from '../../src/dataset/memory-dataset.ts';
import { labelPosts } from '../../src/labelling/label.ts';
import { Reply } from '../support/networks/mock.ts';
import { dataOf, mockLlm, post, THREADS } from './support.ts';

function labelling(records = THREADS) {
  const dataset = new MemoryDataset(corpusFromRecords(records));
  const corpus = async () => (await dataset.current()).corpus;
  return {
    corpus,
    label: async (task, options, context) =>
      labelPosts(await corpus(), (facts) => dataset.write([facts]), task, options, context),
    async stored() {
      const { answers } = discussions(await corpus(), { details: true }).details;
      return answers
        .filter(({ model }) => model)
        .map(({ from, to, stance, model }) => `${from}>${to} ${stance} ${model}`);
    },
  };
}

test('labels every answer that has no given stance, after saying what goes where', async () => {
  const { options, calls } = await mockLlm();
  const { label, stored, corpus } = labelling();
  const notices = [];
  const report = await label('stance', options, { onNotice: (text) => notices.push([text, calls.length]) });
  expect(notices).toEqual([
    [`The text of 5 posts will be sent to ${options.url}, in 4 requests for llm:tiny.`, 0],
  ]);
  expect(report).toMatchObject({
    labelled: 4,
    kept: 0,
    remaining: 0,
    warnings: [expect.stringMatching(/^1 of 5 answers lack/)],
  });
  expect(await stored()).toEqual([
    '2>1 attack llm:tiny',
    '3>2 support llm:tiny',
    '3>1 support llm:tiny',
    '6>5 attack llm:tiny',
  ]);
  expect(discussion(await corpus(), { post: '5' }).results[0].status).toBe('rejected');
});

test.each([
  [{ thread: '6' }, [{ parent: 'Rain is near', reply: 'attack sobre la lluvia' }]],
  [{ match: '"on tea"' }, [{ parent: 'Tea beats coffee', reply: 'attack on tea' }]],
  [{ thread: '6', match: 'tea' }, []],
  [{ dryRun: true }, []],
])('%j sends only its own posts', async (scope, sent) => {
  const { options, calls } = await mockLlm();
  await labelling().label('stance', { ...options, ...scope });
  expect(calls.map(dataOf)).toEqual(sent);
});

test('a run that failed keeps what it had, and the next does the rest', async () => {
  const { options, calls } = await mockLlm((_, { number }) => (number === 3 ? new Reply(402) : undefined));
  const { label, stored } = labelling();
  await expect(label('stance', options)).rejects.toThrow(/402/);
  expect(await stored()).toHaveLength(2);
  expect(await label('stance', options)).toMatchObject({ kept: 2, labelled: 2 });
  expect(calls).toHaveLength(5);
});

test('an interruption does not wait for the server', async () => {
  const controller = new AbortController();
  const { options } = await mockLlm((_, { number }) =>
    number === 2 ? (controller.abort() ?? null) : undefined,
  );
  const { label, stored } = labelling();
  expect(await label('stance', options, controller)).toMatchObject({ labelled: 1, remaining: 3 });
  expect(await stored()).toHaveLength(1);
});

test('a failure to store is not lost', async () => {
  const { options } = await mockLlm();
  const store = () => Promise.reject(new Error('disk full'));
  await expect(labelPosts(corpusFromRecords(THREADS), store, 'stance', options)).rejects.toThrow('disk full');
});

test('another model replaces a label, and clear removes it', async () => {
  const { options } = await mockLlm();
  const { label, stored } = labelling();
  await label('stance', { ...options, concurrency: 3 });
  await label('stance', { ...options, model: 'large', thread: '5' });
  expect(await label('sentiment', { clear: true })).toMatchObject({ removed: 0 });
  expect(await label('stance', { clear: true, thread: '1' })).toMatchObject({ removed: 3 });
  expect(await stored()).toEqual(['6>5 attack llm:large']);
});

test('trends use stored sentiment, and a reply that is no label is counted and left out', async () => {
  const { options } = await mockLlm();
  const { label, corpus } = labelling([
    post('1', 'negative though I love this wonderful #tea'),
    post('2', 'I love this wonderful #tea'),
    post('3', 'neutral sobre el #tea', { lang: 'es' }),
    post('4', undefined, { repostOf: '1' }),
  ]);
  const moods = async () => trends(await corpus(), { by: 'count' }).results[0].sentiment;
  expect(await moods()).toMatchObject({ positive: 1, posts: 3 });
  expect(await label('sentiment', options)).toMatchObject({
    labelled: 2,
    leftOut: 1,
    warnings: ['1 of 3 were left out, as the reply was not one of the labels. The first: "I"'],
  });
  expect(await moods()).toEqual({ negative: 0.5, neutral: 0.25, positive: 0.25, posts: 4 });
});
