import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { durationMs } from '../../../src/analyses/trends/duration.ts';
import { trends } from '../../../src/analyses/trends/index.ts';
import { trendsReport } from '../../../src/analyses/trends/schemas.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { corpusFacts } from '../../../src/corpus/to-facts.ts';
import { Presence } from '../../../src/model/facts.ts';
import { anyQuestion, anyRecord, START_MS } from './arbitraries.ts';

let lastId = 0;

function post(text, minutes = 0, fields = {}) {
  const createdAt = new Date(START_MS + minutes * 60_000).toISOString();
  return { type: 'post', id: `p${++lastId}`, authorId: `u${lastId}`, createdAt, text, ...fields };
}

const many = (count, ...rest) => Array.from({ length: count }, () => post(...rest));
const ask = (records, options) => trends(corpusFromRecords(records), options);
const counts = (report) => report.results.map(({ hashtag, count }) => [hashtag, count]);

describe('by count', () => {
  it('joins spellings, drops punctuation, and ignores a bare #', () => {
    const report = ask(['#Rain, at last', '#RAIN', 'more #Rain #rain', '# sun #'].map((text) => post(text)));
    expect(trendsReport.parse(report).results).toMatchObject([{ hashtag: 'rain', label: 'Rain', count: 3 }]);
    expect(report.results[0].spellings).toEqual([
      { spelling: 'Rain', count: 2 },
      { spelling: 'RAIN', count: 1 },
    ]);
  });

  it('counts a repost at its own time, and a post once', () => {
    const original = post('#rain');
    const records = [original, original, post(undefined, 120, { repostOf: original.id })];
    expect(counts(ask(records))).toEqual([['rain', 2]]);
    expect(counts(ask(records, { window: '1h' }))).toEqual([['rain', 1]]);
  });

  it('does not count an original that is known only from its repost', () => {
    expect(counts(ask([post('RT @ada: #rain', 0, { repostOf: 'absent' })]))).toEqual([['rain', 1]]);
  });

  it('ends the window with the newest post, tagged or not, unless until is given', () => {
    const records = [post('#old'), post('#new', 1), post('no tag', 60)];
    expect(counts(ask(records, { window: '1h' }))).toEqual([['new', 1]]);
    expect(counts(ask(records, { window: '1m', until: '2024-05-01T00:01:00Z' }))).toEqual([['old', 1]]);
  });

  it('counts posts without a time only when there is no period', () => {
    const records = [post('#rain', 0, { createdAt: undefined })];
    expect(ask(records).results).toMatchObject([{ count: 1, history: [] }]);
    expect(ask(records, { window: '1h' })).toMatchObject({
      results: [],
      warnings: [expect.stringMatching(/No post has a time/)],
    });
  });

  it.each(['1', '0s', '1y', '3651d'])('refuses the window %s', (window) => {
    expect(() => ask([], { window })).toThrow(/window: expected a length of time/);
  });
});

describe('by burst', () => {
  const steady = Array.from({ length: 24 }, (_, hour) => many(4, '#news', hour * 60)).flat();
  const now = 24 * 60;

  it('prefers the unusual to the large, and is not moved by one account', () => {
    const spam = many(50, '#spam', now, { authorId: 'spammer' });
    const report = ask([...steady, ...many(10, '#news', now), ...many(6, '#quake', now), ...spam], {
      by: 'burst',
    });
    expect(report.results).toMatchObject([
      { hashtag: 'quake', accounts: 6, expected: 1, score: 25 },
      { hashtag: 'news', accounts: 10, expected: 4, score: 9 },
    ]);
    expect(report.results[1].history.map(({ accounts }) => accounts)).toEqual([...Array(24).fill(4), 10]);
    expect(report.options.window).toBe('1h');
  });

  it('says why nothing bursts', () => {
    expect(ask(steady, { by: 'burst' }).warnings[0]).toMatch(
      /No hashtag rose to 5 accounts in the 1h before/,
    );
  });
});

describe('details', () => {
  const happy = post('I love this wonderful day in London with Barack Obama #trip', 1, { lang: 'en' });
  const records = [
    post('This is terrible and I hate it #trip', 0, { lang: 'en' }),
    happy,
    post(undefined, 2, { repostOf: happy.id }),
    post('Das ist wirklich ein schöner Tag #trip', 3, { lang: 'de' }),
  ];

  it('shows each recent post once, with its entities marked', () => {
    const [{ recentPosts, entities }] = ask(records).results;
    expect(recentPosts.map(({ sentiment }) => sentiment)).toEqual([null, 'positive', 'negative']);
    expect(recentPosts[1].entities.map(({ start, end }) => happy.text.slice(start, end))).toContain('London');
    expect(entities).toContainEqual({ name: 'London', type: 'place', count: 2 });
  });

  it('takes shares of the newest uses in a known language', () => {
    expect(ask(records).results[0].sentiment).toEqual({
      negative: 1 / 3,
      neutral: 0,
      positive: 2 / 3,
      posts: 3,
    });
    expect(ask(records, { sample: 2 }).results[0].sentiment).toMatchObject({ positive: 1, posts: 1 });
  });
});

function slowTrends(corpus, { by, window = by === 'burst' ? '1h' : undefined, ...options }) {
  const facts = [...corpusFacts(corpus)].flat().filter(({ type }) => type === 'post');
  const posts = facts.filter(({ presence }) => presence === Presence.full);
  const endMs = options.until
    ? Date.parse(options.until)
    : Math.max(...posts.map(({ timeMs }) => timeMs ?? 0)) + 1;
  const windowMs = window && durationMs(window);
  const usesOf = (tag, age) =>
    posts.filter((use) => {
      const original = facts.find(({ key }) => key === (use.repostOf ?? use.key));
      return (
        original.hashtags.some((spelling) => spelling.toLowerCase() === tag) &&
        (use.lang ?? original.lang ?? '').startsWith(options.lang ?? '') &&
        use.key.startsWith(options.platform ?? '') &&
        (!options.since || use.timeMs >= Date.parse(options.since)) &&
        (!options.until || use.timeMs < endMs) &&
        (!window || (use.timeMs >= endMs - (age + 1) * windowMs && use.timeMs < endMs - age * windowMs))
      );
    });
  const accountsOf = (tag, age) => new Set(usesOf(tag, age).flatMap(({ author }) => author ?? [])).size;
  return ['rain', 'snow', 'sun']
    .map((hashtag) => {
      const row = { hashtag, count: usesOf(hashtag, 0).length, accounts: accountsOf(hashtag, 0) };
      if (by === 'count') return { ...row, score: row.count };
      let before = 0;
      for (let age = 1; age <= 24; age++) before += accountsOf(hashtag, age);
      const usual = Math.max(1, before / 24);
      const isBurst = row.accounts >= options.minAccounts && row.accounts > usual;
      return { ...row, score: isBurst ? (row.accounts - usual) ** 2 / usual : 0 };
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, options.limit);
}

it('agrees with counting post by post', () => {
  const records = fc.array(anyRecord, { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(records, anyQuestion, (records, question) => {
      const corpus = corpusFromRecords(records);
      const { results } = trends(corpus, { ...question, sample: 0 });
      expect(results).toMatchObject(slowTrends(corpus, question));
      if (question.by === 'burst' || !question.window) return;
      for (const { count, history } of results)
        expect(history.reduce((sum, step) => sum + step.count, 0)).toBe(count);
    }),
    { seed: 1, numRuns: 300 },
  );
});
