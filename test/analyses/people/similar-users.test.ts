import { describe, expect, it } from 'vitest';
import { similarUsers } from '../../../src/analyses/people/index.ts';
import { corpusOf, ids, reposting } from './corpora.ts';

describe('similar users', () => {
  const corpus = corpusOf([
    ...reposting({ ada: ['p', 'p', 'q'], bo: ['p'], cy: ['p', 'q', 'r'], di: ['s'] }),
    { authorId: 'eve', replyTo: 'q' },
    { authorId: 'fay', quoteOf: 'q' },
  ]);

  it('counts reposts and replies with repeats, but not quotes', async () => {
    const { results } = await similarUsers(corpus, { user: 'ada', method: 'counts' });
    expect(results.map(({ id, score }) => [id, score])).toEqual([
      ['bo', expect.closeTo(2 / Math.sqrt(5), 12)],
      ['cy', expect.closeTo(3 / Math.sqrt(15), 12)],
      ['eve', expect.closeTo(1 / Math.sqrt(5), 12)],
    ]);
  });

  it('weighs a post by how few of the users with a document hold it', async () => {
    const [common, rare] = [Math.log(6 / 4), Math.log(6 / 2)];
    const { results } = await similarUsers(corpus, { user: 'bo' });
    expect(results[1]).toMatchObject({
      id: 'cy',
      score: expect.closeTo(common / Math.hypot(common, common, rare), 12),
    });
  });

  it('shows what two users share, the rarest first', async () => {
    const many = [...'abcdefg'];
    const { results } = await similarUsers(
      corpusOf(reposting({ ada: many, bo: many, cy: ['a', 'b'], di: ['z'] })),
      { user: 'ada' },
    );
    expect(results).toMatchObject([
      { id: 'bo', score: expect.closeTo(1, 12), sharedCount: 7, shared: [...'cdefg'] },
      { id: 'cy', sharedCount: 2, shared: ['a', 'b'] },
    ]);
  });

  it('keeps apart 64-bit ids that differ by one, and breaks ties by key', async () => {
    const [low, high] = ['1390027514332991488', '1390027514332991489'];
    const close = corpusOf(reposting({ 9: [low], 10: [low], [high]: [low], [low]: [high], 5: [low] }));
    expect(ids(await similarUsers(close, { user: '5' }))).toEqual(['10', high, '9']);
  });

  it("compares the hashtags of users' own posts", async () => {
    const tagged = corpusOf([
      { id: 'p', authorId: 'ada', text: '#Rain #wind' },
      { authorId: 'bo', text: '#rain' },
      { authorId: 'cy', repostOf: 'p' },
      { authorId: 'di', text: '#sun' },
    ]);
    const { results } = await similarUsers(tagged, { user: 'ada', documents: 'hashtags' });
    expect(results).toMatchObject([{ id: 'bo', shared: ['rain'] }]);
  });

  it('sees only the posts that pass the filters', async () => {
    const dated = corpusOf(
      Object.entries({ ada: '03', bo: '01', cy: '04' }).map(([authorId, day]) => ({
        authorId,
        repostOf: 'p',
        createdAt: `2024-05-${day}T00:00:00Z`,
      })),
    );
    expect(ids(await similarUsers(dated, { user: 'ada', method: 'counts' }))).toEqual(['bo', 'cy']);
    expect(ids(await similarUsers(dated, { user: 'ada', method: 'counts', since: '2024-05-02' }))).toEqual([
      'cy',
    ]);
  });

  it('leaves terms below minCount out of Word2Vec', async () => {
    const { results } = await similarUsers(corpus, { user: 'ada', method: 'word2vec', minCount: 4 });
    expect(results.map(({ id, score }) => [id, score])).toEqual(
      ['bo', 'cy'].map((id) => [id, expect.closeTo(1, 9)]),
    );
  });

  it.each([
    [corpus, { user: 'fay' }, /reposted or answered nothing/],
    [corpus, { user: 'fay', method: 'word2vec', documents: 'hashtags' }, /no hashtag/],
    [corpus, { user: 'di' }, /nothing that another user has/],
    [corpus, { user: 'ada', method: 'word2vec', minCount: 9 }, /lower `minCount`/],
    [corpusOf(reposting({ ada: ['p'], bo: ['p'] })), { user: 'ada' }, /method=counts/],
  ])('says why nobody is similar (%#)', async (data, options, warning) => {
    expect(await similarUsers(data, options)).toMatchObject({
      results: [],
      warnings: [expect.stringMatching(warning)],
    });
  });
});
