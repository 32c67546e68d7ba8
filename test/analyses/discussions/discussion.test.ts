import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { discussion } from '../../../src/analyses/discussions/index.ts';
import { discussionReport } from '../../../src/analyses/discussions/schemas.ts';
import { classifyStance, loadStanceModel } from '../../../src/analyses/text/index.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { arrows, idsWith, post } from './support.ts';

const judged = (records, options) => discussion(corpusFromRecords(records), { post: '1', ...options });
const answer = (fromId, toId, stance) => ({ type: 'answer', fromId, toId, stance });
const weights = ({ results }) => results.map((row) => row.weight);
const day = (number) => ({ createdAt: `2024-01-0${number}T00:00:00Z` });

const thread = [
  post('1', 'ann', undefined, undefined, day(1)),
  post('2', 'bob', '1', 'attack', day(3)),
  post('3', 'cy', '2', 'attack', { ...day(4), mentions: ['bob', 'ann', 'eve'] }),
  post('4', 'dee', '1', 'support', day(2)),
  answer('3', '1', 'support'),
];

describe('a thread', () => {
  it('is found from any of its posts or a repost, and read in order', () => {
    const report = judged([...thread, post('9', 'eve', undefined, undefined, { repostOf: '3' })], {
      post: '9',
    });
    expect(discussionReport.parse(report)).toEqual(report);
    expect(report.results.map(({ id, parent }) => [id, parent])).toEqual([
      ['1', null],
      ['4', '1'],
      ['2', '1'],
      ['3', '2'],
    ]);
    expect(arrows(report)).toEqual([
      '4>1 reply support',
      '2>1 reply attack',
      '3>2 reply attack',
      '3>1 mention support',
    ]);
    expect(report).toMatchObject({
      depth: { min: 1, max: 2, mean: 1.5 },
      summary: { id: '1', accepted: 3 },
      warnings: [],
    });
  });

  it('has depth 0 when it is a root alone', () => {
    expect(judged([post('1', 'ann')])).toMatchObject({
      depth: { min: 0, max: 0, mean: 0 },
      summary: { accepted: 1 },
    });
  });

  it('keeps the replies of a missing parent under a placeholder', () => {
    const report = judged([post('1', 'ann', 'gone', 'attack')]);
    expect(report.results[0]).toMatchObject({ id: 'gone', missing: true, author: null, defeatedBy: ['1'] });
    expect(report.warnings).toEqual([expect.stringContaining('missing: "gone"')]);
  });

  it('survives replies that run in a loop', () => {
    const report = judged([post('1', 'ann', '2', 'attack'), post('2', 'bob', '1', 'attack')]);
    expect(idsWith('undecided', report)).toEqual(['1', '2']);
    expect(report.warnings).toEqual([expect.stringContaining('loop')]);
  });

  it('is judged as it stood within the filters', () => {
    expect(idsWith('rejected', judged(thread, { until: '2024-01-04' }))).toEqual(['1']);
    const late = judged(thread, { since: '2024-01-04' });
    expect(late.results.map(({ id, missing }) => [id, missing])).toEqual([
      ['1', true],
      ['2', true],
      ['3', false],
    ]);
    expect(late.answers.map(({ from }) => from)).toEqual(['3', '3']);
    expect(() => judged(thread, { since: '2030-01-01' })).toThrow('passes the filters');
  });

  it('shows a subgraph, or its first posts, with the verdicts of the whole', () => {
    const supports = judged(thread, { stances: ['support'] });
    expect(supports.results.map(({ id }) => id)).toEqual(['1', '4', '3']);
    expect(arrows(supports)).toEqual(['4>1 reply support', '3>1 mention support']);
    const opening = judged(thread, { limit: 3 });
    expect([opening.answers.length, opening.summary.posts, idsWith('rejected', opening)]).toEqual([
      2,
      4,
      ['2'],
    ]);
  });

  it.each(['chain', 'star'])('can be a %s of 100,000 replies with mentions', (shape) => {
    const replies = Array.from({ length: 100_000 }, (_, index) => {
      const parent = shape === 'chain' ? index + 1 : 1;
      return post(`${index + 2}`, `u${index % 9}`, `${parent}`, 'attack', { mentions: ['root'] });
    });
    const { summary, depth, answers, messages } = judged([post('1', 'root'), ...replies]);
    const expected = shape === 'chain' ? [50_001, 100_000, 199_999] : [100_000, 1, 100_000];
    expect([summary.accepted, depth.max, answers.length, messages]).toEqual([...expected, 100_000]);
  });
});

describe('mentions', () => {
  it("answer the user's nearest post among the ancestors", () => {
    const drawn = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.uniqueArray(fc.nat(4))), {
      minLength: 1,
      maxLength: 20,
      size: 'max',
    });
    const property = fc.property(drawn, (posts) => {
      const parentOf = (index) => (index === 0 ? -1 : posts[index][0] % index);
      const expected = new Set();
      const records = posts.map(([, author, mentions], index) => {
        if (index > 0) expected.add(`${index}>${parentOf(index)}`);
        for (const user of mentions) {
          let above = parentOf(index);
          while (above >= 0 && posts[above][1] !== user) above = parentOf(above);
          if (above >= 0) expected.add(`${index}>${above}`);
        }
        return post(`${index}`, `${author}`, index > 0 ? `${parentOf(index)}` : undefined, 'none', {
          mentions: mentions.map(String),
        });
      });
      const { answers } = judged(records, { post: '0' });
      expect(answers.map(({ from, to }) => `${from}>${to}`).sort()).toEqual([...expected].sort());
    });
    fc.assert(property, { seed: 1 });
  });

  it('are ignored on Reddit', () => {
    const records = thread.slice(0, 4).map((record) => ({ ...record, platform: 'reddit' }));
    expect(judged(records).answers.map(({ kind }) => kind)).toEqual(['reply', 'reply', 'reply']);
  });
});

describe('a stance', () => {
  const [parent, reply] = ['The bridge is closed today', 'That is not true, this is a lie and you know it'];
  const exchange = (author, stance, lang) => [
    post('1', 'ann', undefined, undefined, { text: parent }),
    post('2', author, '1', stance, { text: reply, lang }),
  ];

  it('is predicted only where none is given, with a warning', () => {
    const { stance, confidence } = classifyStance(loadStanceModel(), { parent, reply });
    expect(judged(exchange('bob'))).toMatchObject({
      answers: [{ stance, confidence, source: 'predicted' }],
      warnings: [expect.stringContaining(loadStanceModel().trust)],
    });
    expect(judged(exchange('bob', 'support')).answers).toMatchObject([
      { stance: 'support', source: 'given', confidence: null },
    ]);
  });

  it('is none in a language that the model does not know', () => {
    expect(judged(exchange('bob', undefined, 'fi'))).toMatchObject({
      answers: [{ stance: 'none' }],
      warnings: [expect.stringContaining('(fi)')],
    });
  });

  it.each([undefined, 'attack'])("is never an attack on one's own post, when %s is given", (stance) => {
    expect(judged(exchange('ann', stance)).answers).toMatchObject([{ stance: 'none', defeats: false }]);
  });

  it('needs a model that exists', () => {
    expect(() => judged(thread, { model: 'absent.model' })).toThrow('Cannot read the model absent.model');
  });
});

describe('a weight', () => {
  const records = [
    { type: 'user', id: 'ann', followers: 3 },
    post('1', 'ann', undefined, undefined, { reposts: 1, likes: 1 }),
    post('2', 'bob', '1', 'attack', { likes: 2 }),
    post('3', 'cy', '1', 'support', { likes: 2 }),
    post('4', 'ann', '1', 'support', { likes: 100 }),
    post('5', 'dee', '3', 'support', { likes: 100, weight: 0.5 }),
  ];

  it('is the logarithm of the audience, unless given', () => {
    expect(weights(judged(records))).toEqual([6, 6, 6, 0.5, 11]);
    expect(weights(judged(records, { rule: 'strict' })).slice(0, 2)).toEqual([6, Math.log2(81)]);
  });

  it('grows by direct supporters of other authors, which can turn a verdict', () => {
    expect(judged(records, { support: 'weight', rule: 'strict' }).results[0].weight).toBe(Math.log2(64 + 81));
    expect(idsWith('rejected', judged(records))).toEqual(['1']);
    expect(idsWith('rejected', judged(records, { support: 'weight' }))).toEqual([]);
  });
});
