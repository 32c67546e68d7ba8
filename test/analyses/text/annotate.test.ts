import { statSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entityFeatures } from '../../../src/analyses/text/entities/features.ts';
import { Tagger } from '../../../src/analyses/text/entities/tagger.ts';
import { mayTag } from '../../../src/analyses/text/entities/tags.ts';
import { annotate, annotateAll, loadEntityModel } from '../../../src/analyses/text/index.ts';
import { applyLayer } from '../../../src/analyses/text/learning/network.ts';
import { shippedModelPath } from '../../../src/analyses/text/model-file.ts';
import { TASKS } from '../../../src/analyses/text/schemas.ts';
import { tokenise } from '../../../src/analyses/text/tokens.ts';
import { namesIn } from './support.ts';

const pieces = [
  'Ada',
  'Lovelace',
  'New',
  'York',
  'in',
  'met',
  'NASA',
  '#Obama',
  '#London',
  '@ada',
  'https://a.example/B',
  '😀',
  '.',
  "'s",
  'Extraordinarily',
];
const posts = fc
  .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 4 })), { maxLength: 12 })
  .map((words) => words.join(' '));

test('finds people, organisations and places, with offsets in UTF-16 units', () => {
  const annotation = annotate('🎉🎉 Ada Lovelace joins Microsoft in New York');
  expect(namesIn(annotation)).toEqual(['Ada Lovelace: person', 'Microsoft: organisation', 'New York: place']);
  expect(annotation.entities[0].start).toBe(5);
});

test('finds a name in lower case, and leaves a possessive off', () => {
  expect(namesIn(annotate("flying to london for Obama's speech"))).toEqual([
    'london: place',
    'Obama: person',
  ]);
});

test.each([
  ['What a wonderful morning, I love it', 'positive'],
  ['This is a terrible, useless service', 'negative'],
  ['The train leaves at nine from platform two', 'neutral'],
  ['This is not good', 'negative'],
  ['😍😍', 'positive'],
])('%s is %s', (text, sentiment) => {
  expect(annotate(text).sentiment).toBe(sentiment);
});

test.each([
  ['Esto es una vergüenza para Madrid', 'es'],
  ['Das ist falsch', 'de'],
  ['今日は the Beatles and Queen を聴きました', 'ja'],
  ['Привет', 'ru'],
])('%s is marked as %s, and not guessed at', (text, lang) => {
  expect(annotate(text)).toEqual({ text, lang, sentiment: null, entities: [] });
});

test.each(['ok', 'so sad', 'lol', 'Nice one', 'Messi scores again', 'ggplot2 tidyverse'])(
  '%s stays English',
  (text) => {
    expect(annotate(text).lang).toBe('en');
  },
);

test('a stated language wins, unless it names none', () => {
  expect(annotate('I love it', 'fr').sentiment).toBeNull();
  expect(annotate('Das ist falsch', 'en-GB').lang).toBe('en');
  for (const lang of ['und', 'qme', 'zxx', '']) expect(annotate('Das ist falsch', lang).lang).toBe('de');
});

test('a batch warns of the languages that it could not read', () => {
  expect(annotateAll(['I love it']).warnings).toEqual([]);
  expect(annotateAll(['I love it', 'Das ist falsch']).warnings[0]).toMatch(/1 of 2 texts.*not de/);
});

test('names are in order, hold no link or mention, and hold a hashtag only alone and not as a person', () => {
  fc.assert(
    fc.property(posts, (text) => {
      let last = 0;
      for (const { start, end, type } of annotate(text, 'en').entities) {
        expect(start >= last && end > start && end <= text.length).toBe(true);
        last = end;
        const name = text.slice(start, end);
        expect(name).not.toMatch(/@ada|https:/);
        if (/#(Obama|London)/.test(name)) expect(`${name} ${type}`).toMatch(/^#\w+ (place|organisation)$/);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('scores kept by word equal the sum over every feature', () => {
  const model = loadEntityModel();
  const tagger = new Tagger(model);
  // Enough words to make the tagger forget once.
  tagger.scores(tokenise(Array.from({ length: 33_000 }, (_, word) => `w${word.toString(36)}`).join(' ')));
  fc.assert(
    fc.property(posts.map(tokenise), (tokens) => {
      const slow = entityFeatures(tokens, model.lexicon).flatMap((ids, at) => {
        const columns = ids.map((id) => model.vocabulary.indexOf(id)).filter((row) => row >= 0);
        const sums = applyLayer(model.chain.emissions, { columns, values: columns.map(() => 1) });
        const allowed = sums.map((sum, tag) => (mayTag(tokens, at, tag) ? sum : -Infinity));
        return allowed.filter(Number.isFinite).length > 1 ? allowed : allowed.with(0, 0);
      });
      expect([...tagger.scores(tokens)]).toEqual(slow.map((score) => expect.closeTo(score, 6)));
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('the shipped models fit in 10 MB', () => {
  expect(TASKS.reduce((bytes, task) => bytes + statSync(shippedModelPath(task)).size, 0)).toBeLessThan(10e6);
});
