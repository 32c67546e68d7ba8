import fc from 'fast-check';
import { expect, test } from 'vitest';
import { discussion } from '../../../src/analyses/discussions/index.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { STANCES } from '../../../src/model/records.ts';
import { post } from './support.ts';

function label(postId, targetId, stance, confidence) {
  return { type: 'label', postId, targetId, task: 'stance', label: stance, model: 'big', confidence };
}

const judged = (records, options) =>
  discussion(corpusFromRecords(records), { post: '0', stability: true, ...options });
const shares = ({ results }) => Object.fromEntries(results.map(({ id, stability }) => [id, stability]));
const ROOT = post('0', 'ann');

test('a given stance wins over a stored label, and that over the small model', () => {
  const text = "No, that's not true. Stop spreading lies";
  const { answers, warnings } = judged(
    [
      ROOT,
      post('1', 'bob', '0', 'none', { text }),
      ...['2', '3'].map((id) => post(id, 'bob', '0', undefined, { text })),
      ...['1', '2'].map((id) => label(id, '0', 'support', 0.9)),
      label('3', '1', 'support', 0.9),
    ],
    { stability: false },
  );
  expect(answers.map(({ stance, source, model }) => [stance, source, model])).toEqual([
    ['none', 'given', undefined],
    ['support', 'predicted', 'big'],
    ['attack', 'predicted', undefined],
  ]);
  expect(warnings).toContain(
    'For 1 of 3 answers the stance is a stored label, predicted by big, and may be wrong.',
  );
});

test('given stances and answers to oneself leave nothing in doubt', () => {
  const report = judged([
    ROOT,
    post('1', 'bob', '0', 'attack'),
    post('2', 'bob', '1'),
    label('2', '1', 'none', 0.4),
  ]);
  expect(shares(report)).toEqual({ 0: 1, 1: 1, 2: 1 });
  expect(report.toCheck).toEqual([]);
});

test('an answer that was not read may be anything, and a label without a confidence is flagged', () => {
  const foreign = judged([ROOT, post('1', 'bob', '0', undefined, { text: 'Eso es mentira', lang: 'es' })]);
  expect(shares(foreign)[0]).toBeCloseTo(2 / 3, 1);
  expect(foreign.warnings.at(-1)).toMatch(/equally likely for the 1 answers/);
  const unrated = judged([ROOT, post('1', 'bob', '0'), label('1', '0', 'attack')]);
  expect(shares(unrated)[0]).toBe(1);
  expect(unrated.warnings.at(-1)).toMatch(/too high/);
});

test('a doubtful support shakes a verdict when supporters add weight', () => {
  const records = [
    ROOT,
    post('1', 'bob', '0', 'attack', { likes: 1 }),
    post('2', 'cat', '0', undefined, { likes: 50, weight: -1 }),
    label('2', '0', 'support', 0.7),
  ];
  expect(shares(judged(records))[0]).toBe(1);
  expect(shares(judged(records, { support: 'weight' }))[0]).toBeCloseTo(0.7, 1);
});

test('the seed decides the draws, whatever is shown', () => {
  const records = [ROOT, post('1', 'bob', '0'), label('1', '0', 'attack', 0.6)];
  expect(shares(judged(records, { limit: 1 }))).toEqual({ 0: shares(judged(records))[0] });
  expect(shares(judged(records, { seed: 2 }))[0]).not.toBe(shares(judged(records))[0]);
});

test('shares and answers to check agree with a sum over every choice of attacks', () => {
  const reply = fc.record({
    parent: fc.nat(),
    weight: fc.nat(1),
    stance: fc.constantFrom(...STANCES, 'attack'),
    confidence: fc.constantFrom(0.25, 0.5, 0.9),
  });
  fc.assert(
    fc.property(fc.array(reply, { minLength: 2, maxLength: 5 }), (drawn) => {
      const replies = drawn.map((row, at) => ({
        ...row,
        id: at + 1,
        parent: at - (row.parent % Math.min(at + 1, 2)),
      }));
      const weights = [0, ...replies.map(({ weight }) => weight)];
      const stands = (id, attacks) =>
        !replies.some(
          (row, at) =>
            row.parent === id && attacks & (1 << at) && row.weight >= weights[id] && stands(row.id, attacks),
        );
      const attackChances = replies.map(({ stance, confidence }) =>
        stance === 'attack' ? confidence : (1 - confidence) / 2,
      );
      const expected = (measure) =>
        Array.from({ length: 2 ** replies.length }, (_, attacks) =>
          attackChances.reduce(
            (product, chance, at) => product * (attacks & (1 << at) ? chance : 1 - chance),
            measure(attacks),
          ),
        ).reduce((sum, term) => sum + term);
      const predicted = replies.reduce(
        (attacks, { stance }, at) => attacks | ((stance === 'attack') << at),
        0,
      );

      const report = judged([
        { ...ROOT, weight: 0 },
        ...replies.map(({ id, parent, weight }) =>
          post(`${id}`, `u${id}`, `${parent}`, undefined, { weight }),
        ),
        ...replies.map(({ id, parent, stance, confidence }) =>
          label(`${id}`, `${parent}`, stance, confidence),
        ),
      ]);
      weights.forEach((_, id) => {
        const share = expected((attacks) => Number(stands(id, attacks) === stands(id, predicted)));
        expect(Math.abs(shares(report)[id] - share)).toBeLessThan(0.06);
      });
      replies.forEach(({ id, stance }, at) => {
        const turned = (attacks) =>
          weights.filter((_, other) => stands(other, attacks) !== stands(other, attacks ^ (1 << at))).length;
        const wrong = stance === 'attack' ? 1 - attackChances[at] : attackChances[at];
        const turns = report.toCheck.find(({ from }) => from === `${id}`)?.turns ?? 0;
        expect(Math.abs(turns - wrong * expected(turned))).toBeLessThan(0.06);
      });
    }),
    { seed: 1, numRuns: 25 },
  );
});
