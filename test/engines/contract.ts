// Every engine gives the local engine's answer, or refuses the question. One list of questions holds them all to it.
import { expect } from 'vitest';
import { analysisNamed } from '../../src/catalogue/index.ts';
import { checkQuestion } from '../../src/engines/honoured.ts';
import { AWKWARD_USER } from './world.ts';

const FILTER = { since: '2024-05-01T01:00:00Z', until: '2024-05-01T15:00:00Z', lang: 'EN', platform: 'x' };

const WITH_RESULTS = [
  ['similar-hashtags', { tag: '#RAIN' }],
  ['similar-hashtags', { tag: 'twin', preset: 'thesis', minSharedUrls: 0, measure: 'mean', evidence: 0 }],
  ['similar-hashtags', { limit: 3, measure: 'euclidean', exclude: ['sun'], minSharedUsers: 0, ...FILTER }],
  ['influencers', { tag: 'rain', limit: 50 }],
  [
    'influencers',
    {
      tag: 'café',
      preset: 'thesis',
      hashtags: ['storm', 'café', 'sun'],
      exclude: ['sun'],
      evidence: 0,
      ...FILTER,
    },
  ],
  ['influencers', { tag: '(lovelace OR "a day") -#sun', ...FILTER }],
  ['urls', { tag: 'storm', neighbours: 2, likeWeight: 0.3, minPosts: 2 }],
  ['urls', { tag: 'agree', by: 'total', limit: 3 }],
  ['urls', { tag: 'rain', match: 'wrong', evidence: 0 }],
  ['hashtags', { query: 'rai' }],
  ['reach', { limit: 100 }],
  ['reach', { over: 'interactions', hops: 1000, limit: 100, ...FILTER }],
  ['reach', { user: AWKWARD_USER, hops: 3 }],
  ['reach', { user: '@Formerly' }],
  ['discussions', { by: 'controversy', details: true, limit: 1000 }],
  ['discussions', { limit: 3, rule: 'strict', support: 'weight' }],
  ['trends', { limit: 20, sample: 6 }],
  ['trends', { by: 'burst', window: '2h', minAccounts: 2, sample: 0, ...FILTER }],
  ['similar-users', { user: 'x:@user1', limit: 30 }],
  ['similar-users', { user: 'u20', documents: 'hashtags', method: 'counts', ...FILTER }],
  ['recommend', { user: '@nobody' }],
];

const WITH_WARNINGS = [
  ['similar-hashtags', { tag: 'lonely', evidence: 0 }, /stands alone/],
  ['influencers', { tag: 'london', neighbours: 0, evidence: 0 }, /posts with the word london lack/],
  ['influencers', { tag: 'from:@nobody', limit: 1, evidence: 0 }, /no reposts or followers/],
  ['urls', { tag: 'agree', lang: 'fi' }, /passes the filters/],
  ['trends', { window: '1h', sample: 0 }, /dated in the future \(1\)/],
  ['similar-users', { user: '@nobody' }, /nothing that another user has/],
  ['reach', { over: 'interactions', lang: 'fi' }, /No post reposts/],
];

const WITH_ERRORS = [
  ['influencers', { tag: 'stor' }, /Did you mean #storm/],
  ['similar-hashtags', { tag: 'fain' }, /Did you mean #rain/],
  ['urls', { tag: '#foreign' }, /No hashtag/],
  ['reach', { user: '@user' }, /Did you mean/],
  ['reach', { user: 'u1' }, /Name one of/],
];

const CASES = [
  ...WITH_RESULTS.map(([name, options]) => ({
    name,
    options,
    check: (local) => expect(analysisNamed(name).report.parse(local).results).not.toEqual([]),
  })),
  ...WITH_WARNINGS.map(([name, options, warning]) => ({
    name,
    options,
    check: (local) => expect(local.warnings.join()).toMatch(warning),
  })),
  ...WITH_ERRORS.map(([name, options, error]) => ({
    name,
    options,
    check: (local) => expect(local.message).toMatch(error),
  })),
];

/** The questions that the engine takes. Only Spark compares all hashtags at once. */
export function contractOf(engine) {
  return CASES.filter(({ name, options }) => {
    try {
      checkQuestion(engine, name, options);
      return engine === 'spark' || name !== 'similar-hashtags' || options.tag;
    } catch {
      return false;
    }
  }).map((question) => ({ ...question, title: `${question.name} ${JSON.stringify(question.options)}` }));
}

export async function expectLocalAnswer(engine, local, { name, options, check }) {
  const expected = await outcomeOf(local, name, options);
  check(expected);
  expect(await outcomeOf(engine, name, options)).toEqual(nearly(expected));
}

/** The value as JSON, where any number matches one within rounding error. */
export function nearly(value) {
  return JSON.parse(JSON.stringify(value), (_, part) =>
    typeof part === 'number' && !Number.isInteger(part)
      ? expect.closeTo(part, 8 - Math.log10(1 + Math.abs(part)))
      : part,
  );
}

/** The answer as a caller gets it, or the error. */
export function outcomeOf(engine, name, options) {
  return engine.ask(name, options).then(
    (report) => JSON.parse(JSON.stringify(report)),
    ({ kind, message }) => ({ kind, message }),
  );
}
