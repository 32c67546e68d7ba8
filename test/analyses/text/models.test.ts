import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import * as text from '../../../src/analyses/text/index.ts';
import { shippedModelPath } from '../../../src/analyses/text/model-file.ts';
import { scratchFile, scratchFolder } from '../../support/files.ts';
import { namedTexts, picker, spanishPairs } from './support.ts';

describe('the shipped stance model', () => {
  const parent = 'The council has closed the bridge over the river';
  const classify = (reply, lang) => text.classifyStance(text.loadStanceModel(), { parent, reply, lang });

  test.each([
    ["@ada No, that's not true. Stop spreading lies", 'attack'],
    ['@ada Yes, I agree. Exactly right', 'support'],
    ['@ada what time does the shop open?', 'none'],
  ])('%s is %s', (reply, stance) => {
    expect(classify(reply)).toMatchObject({ stance, lang: 'en', knownLanguage: true });
  });

  test('is surer of a plain denial than of a faint one', () => {
    const [plain, faint] = ["@ada No, that's not true. Stop spreading lies", "@ada no it hasn't"].map(
      (reply) => classify(reply),
    );
    expect(faint.stance).toBe('attack');
    expect(plain.confidence).toBeGreaterThan(faint.confidence);
    expect(plain.confidence).toBeLessThan(1);
  });

  test('does not guess in another language', () => {
    expect(classify('Eso es mentira, el puente sigue abierto')).toEqual({
      stance: 'none',
      confidence: 0,
      lang: 'es',
      knownLanguage: false,
    });
  });
});

describe('training', () => {
  test.each(['svm', 'mlp'])('an %s learns stances, and its file gives the same answers', (learner) => {
    const { model, scores } = text.trainStance(spanishPairs(90), { learner, folds: 2 });
    expect(scores.macroF1).toBeGreaterThan(0.9);
    expect(model.languages).toEqual(['es']);
    expect(model.trust).toMatch(/on 90 replies, \d+% of predicted attacks/);
    const path = join(scratchFolder(), 'stance.model');
    text.saveStanceModel(model, path);
    for (const pair of spanishPairs(20, 2)) {
      const { confidence } = text.classifyStance(model, pair);
      expect(text.classifyStance(text.loadStanceModel(path), pair)).toMatchObject({
        stance: pair.stance,
        confidence: expect.closeTo(confidence, 1),
      });
    }
  });

  test('cross-validation is at chance on labels that mean nothing', () => {
    const pick = picker(3);
    const noise = spanishPairs(240).map((pair) => ({ ...pair, stance: pick(['attack', 'support', 'none']) }));
    expect(text.trainStance(noise).scores.accuracy).toBeLessThan(0.45);
  });

  test('the same seed gives the same model', () => {
    expect(text.trainStance(spanishPairs(30))).toEqual(text.trainStance(spanishPairs(30)));
  });

  test('a sentiment model detects its language, and annotates it', () => {
    const sentiments = { attack: 'negative', support: 'positive', none: 'neutral' };
    const examples = spanishPairs(90).map(({ reply, stance }) => ({
      text: reply,
      sentiment: sentiments[stance],
    }));
    const { model } = text.trainSentiment(examples);
    expect(text.annotate('la noticia es mentira', undefined, { sentiment: model })).toMatchObject({
      lang: 'es',
      sentiment: 'negative',
    });
    expect(text.annotate('I love this and that', undefined, { sentiment: model }).sentiment).toBeNull();
  });

  test('an entity model learns from context, and is scored without mentions', () => {
    const { model, scores } = text.trainEntities(namedTexts(100));
    expect(scores).toMatchObject({ examples: 20, f1: 1 });
    const mention = { text: 'hoy @ada', lang: 'es', entities: [{ start: 4, end: 8, type: 'person' }] };
    const foreign = { ...namedTexts(1, 3)[0], lang: 'fr' };
    expect(text.evaluateEntities(model, [...namedTexts(9, 2), mention, foreign])).toMatchObject({
      precision: 1,
      recall: 0.9,
      unknownLanguage: 1,
    });
  });

  test('what cannot be learnt from is refused', () => {
    expect(() => text.trainStance(spanishPairs(19))).toThrow(/at least 20 examples, and has 19/);
    expect(() => text.trainStance(spanishPairs(20).map((pair) => ({ ...pair, stance: 'none' })))).toThrow(
      /two labels/,
    );
    expect(() => text.trainStance(spanishPairs(20), { folds: 1 })).toThrow(/folds/);
    expect(() => text.trainEntities(namedTexts(20).map((example) => ({ ...example, entities: [] })))).toThrow(
      /No example names/,
    );
  });
});

describe('a model file', () => {
  const stored = JSON.parse(gunzipSync(readFileSync(shippedModelPath('stance'))));
  const packed = (changes) => gzipSync(JSON.stringify({ ...stored, ...changes }));

  test.each([
    ['newer', packed({ version: 99 }), /format 99.*upgrade swaygraph/],
    ['for another task', packed({ task: 'sentiment' }), /a model of "sentiment", not of "stance"/],
    ['inconsistent', packed({ classifier: { ...stored.classifier, vocabulary: '' } }), /is damaged/],
    ['cut short', packed({}).subarray(0, 500), /is not a swaygraph model/],
    ['something else', 'parent,reply', /is not a swaygraph model/],
  ])('that is %s is refused', (_, content, message) => {
    expect(() => text.loadStanceModel(scratchFile('a.model', content))).toThrow(message);
  });

  test('that is missing is named', () => {
    expect(() => text.loadStanceModel(join(scratchFolder(), 'absent.model'))).toThrow(
      /Cannot read the model .*absent/,
    );
  });

  test('is kept until it is replaced', () => {
    const path = scratchFile('a.model', packed({}));
    const model = text.loadStanceModel(path);
    expect(text.loadStanceModel(path)).toBe(model);
    text.saveStanceModel({ ...model, trust: 'Changed.' }, path);
    expect(text.loadStanceModel(path).trust).toBe('Changed.');
  });

  test('never replaces other data', () => {
    const path = join(scratchFolder(), 'labels.csv');
    writeFileSync(path, 'precious');
    expect(() => text.saveStanceModel(text.loadStanceModel(), path)).toThrow(/is not a model/);
    expect(readFileSync(path, 'utf8')).toBe('precious');
  });
});
