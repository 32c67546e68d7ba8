import { expect, it } from 'vitest';
import { loadedOnce, StoredDataset } from '../../src/dataset/stored-dataset.ts';
import { openEngine } from '../../src/engines/engine.ts';
import { seededRandom } from '../../src/model/random.ts';
import { publish } from '../../src/output/publish/publish.ts';
import { posts, reposting } from '../analyses/people/corpora.ts';
import { useNeo4j } from '../support/neo4j.ts';

const neo4j = useNeo4j();

async function stored(fields) {
  await neo4j.write(posts(fields));
  const dataset = new StoredDataset(neo4j.store, loadedOnce(neo4j.store));
  const [local, cypher] = await Promise.all(
    ['local', 'cypher'].map((name) => openEngine(name, async () => dataset)),
  );
  return { dataset, local, cypher };
}

/** Ten users who repost, answer, quote and tag twelve originals, on three days and in two languages. */
function chatter() {
  const random = seededRandom(1);
  const pick = (list) => list[Math.floor(random() ** 2 * list.length)];
  const originals = [...'abcdefghijkl'];
  return [
    ...originals.map((id) => ({ id, authorId: 'writer', lang: pick(['en-GB', 'de']) })),
    ...Array.from({ length: 150 }, () => ({
      authorId: pick([...'0123456789']),
      createdAt: `2024-05-0${pick([1, 2, 3])}T00:00:00Z`,
      lang: pick([undefined, 'en', 'de']),
      [pick(['repostOf', 'replyTo', 'quoteOf'])]: pick([...originals, 'absent']),
      hashtags: [pick([...'zyxwvuts']), pick([...'zyxwvuts'])],
    })),
  ];
}

async function expectAlike({ local, cypher }, options) {
  const expected = await local.ask('similar-users', options);
  const results = expected.results.map((row) => ({ ...row, score: expect.closeTo(row.score, 12) }));
  expect(await cypher.ask('similar-users', options)).toEqual({ ...expected, results });
  return expected;
}

it('finds the same similar users in Cypher', async () => {
  const engines = await stored(chatter());
  for (const options of [
    {},
    { method: 'counts' },
    { documents: 'hashtags', limit: 20 },
    { method: 'counts', documents: 'hashtags', since: '2024-05-02' },
    { until: '2024-05-02' },
    { lang: 'en', platform: 'x' },
  ]) {
    expect((await expectAlike(engines, { user: '1', ...options })).results.length).toBeGreaterThan(1);
  }
});

it('lists everyone who shares a viral post', async () => {
  const crowd = Array.from({ length: 2000 }, (_, i) => ({ authorId: `u${i}`, repostOf: 'viral' }));
  const { results } = await expectAlike(await stored(crowd), { user: 'u0', method: 'counts', limit: 2000 });
  expect(results).toHaveLength(1999);
});

it('warns alike, and refuses Word2Vec', async () => {
  const engines = await stored([...reposting({ ada: ['p'], bo: ['p'] }), { authorId: 'cy' }]);
  for (const user of ['ada', 'cy']) expect((await expectAlike(engines, { user })).warnings).toHaveLength(1);
  await expect(engines.cypher.ask('similar-users', { user: 'ada', method: 'word2vec' })).rejects.toThrow(
    'has only',
  );
});

it("publishes each user's neighbours in place of the earlier ones", async () => {
  const { dataset, local } = await stored(chatter());
  for (const limit of [4, 2]) {
    await publish(dataset, local, { parts: ['similar-users'], similarUsers: limit });
    const published = await neo4j.cypher(`
      MATCH (user:User)-[similar:SIMILAR_TO]->(other)
      RETURN user.id AS user, other.id AS id, similar.score AS score ORDER BY user, score DESC, id`);
    const expected = [];
    for (const user of '0123456789') {
      const { results } = await local.ask('similar-users', { user, limit });
      expected.push(...results.map(({ id, score }) => ({ user, id, score })));
    }
    expect(published).toHaveLength(10 * limit);
    expect(published).toEqual(expected);
  }
});
