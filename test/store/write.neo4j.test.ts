import { describe, expect, test } from 'vitest';
import { corpusFromFacts, corpusFromRecords } from '../../src/corpus/builder.ts';
import { corpusFacts } from '../../src/corpus/to-facts.ts';
import { GraphWriter } from '../../src/dataset/graph-writer.ts';
import { toFacts } from '../../src/model/to-facts.ts';
import { storedFacts } from '../../src/store/read.ts';
import { Store } from '../../src/store/store.ts';
import { useNeo4j } from '../support/neo4j.ts';

const neo4j = useNeo4j();
const post = (id, fields) => ({ type: 'post', id: `${id}`, authorId: '1', ...fields });
const contents = (corpus) => [...corpusFacts(corpus)].flat();
const stored = async () => contents(await corpusFromFacts(storedFacts(neo4j.store)));
const column = async (query) => (await neo4j.cypher(query)).map((row) => Object.values(row)[0]);

test('nodes have the documented properties, with counts as integers and times as datetimes', async () => {
  await neo4j.write([
    { type: 'user', id: '1', handle: 'Ada', followers: 3 },
    post('727189530466459649', {
      createdAt: '2024-05-01T14:00:00.5+02:00',
      likes: 2,
      replyTo: '9',
      stance: 'attack',
    }),
  ]);
  const rows = await neo4j.cypher(
    `MATCH (user:User)-[:POSTS]->(post:Tweet)-[reply:REPLY_TO]->(parent:Tweet)
     RETURN user.key AS user, properties(post) AS post, reply.stance AS stance, parent.placeholder AS placeholder,
       [valueType(user.followers), valueType(post.likes), valueType(post.createdAt)] AS types LIMIT $n`,
    { n: 3 },
  );
  const id = '727189530466459649';
  expect(rows).toEqual([
    {
      user: 'x:1',
      post: { key: `x:${id}`, id, platform: 'x', createdAt: '2024-05-01T12:00:00.500Z', likes: 2 },
      stance: 'attack',
      placeholder: true,
      types: ['INTEGER NOT NULL', 'INTEGER NOT NULL', 'ZONED DATETIME NOT NULL'],
    },
  ]);
});

test('a URL of 9,000 bytes is kept whole, and costs its batch nothing', async () => {
  const url = `https://example.org/${'a'.repeat(9000)}`;
  await neo4j.write(Array.from({ length: 100 }, (_, id) => post(id, { urls: id < 2 ? [url + id] : [] })));
  const posts = (await stored()).filter(({ type }) => type === 'post');
  expect(posts).toHaveLength(100);
  expect(posts.flatMap(({ urls }) => urls)).toEqual([`${url}0`, `${url}1`]);
});

test('text that looks like Cypher stays text', async () => {
  const text = "'}) DETACH DELETE post // $given `";
  await neo4j.write([post(text, { text })]);
  expect(await neo4j.cypher('MATCH (post:Tweet) RETURN post.id AS id, post.text AS text')).toEqual([
    { id: text, text },
  ]);
});

test('two writers at once, into a database without a schema, make one node of each thing', async () => {
  for (const name of await column('SHOW CONSTRAINTS YIELD name'))
    await neo4j.cypher(`DROP CONSTRAINT ${name}`);
  const stores = [0, 1].map(() => new Store(neo4j.store.connection));
  const records = Array.from({ length: 200 }, (_, id) =>
    post(id, { hashtags: ['a'], mentions: [`${id % 7}`] }),
  );
  await Promise.all(
    stores.map((store, turn) =>
      new GraphWriter(store).writeAll([toFacts(turn ? records : records.toReversed())]),
    ),
  );
  await Promise.all(stores.map((store) => store.close()));
  expect(await column('MATCH (:Hashtag)<-[use:TAGS]-() RETURN count(use)')).toEqual([200]);
  expect(await column('MATCH (node) WHERE node:Hashtag OR node.name = "schema" RETURN count(node)')).toEqual([
    2,
  ]);
});

test('an import keeps an analyst’s stance and properties', async () => {
  const reply = post(2, { replyTo: '1', stance: 'attack' });
  await neo4j.write([reply]);
  await neo4j.cypher("MATCH (post)-[reply:REPLY_TO]->() SET reply.stance = 'support', post.note = 'seen'");
  await neo4j.write([{ ...reply, likes: 5 }]);
  const kept = await column('MATCH (post)-[reply:REPLY_TO]->() RETURN [reply.stance, post.note, post.likes]');
  expect(kept).toEqual([['support', 'seen', 5]]);
});

test('what an analyst has set wrongly does not stop a load', async () => {
  await neo4j.write([post(1, { hashtags: ['Rain'] })]);
  await neo4j.cypher(`MATCH (post:Tweet), (tag:Hashtag)
    SET post.likes = '12', post.reposts = [1], post.createdAt = 'today', tag.name = 'drizzle'
    CREATE (:User {name: 'no key'})-[:FOLLOWS]->(:User), (post)-[:MENTIONS]->(:Other)`);
  expect(await stored()).toMatchObject([
    { key: 'x:1' },
    { likes: 12, reposts: undefined, timeMs: undefined, hashtags: ['drizzle'], mentions: [] },
  ]);
});

test('a graph of a newer schema version is refused untouched', async () => {
  await neo4j.write([post(1)]);
  await neo4j.cypher('MATCH (meta:Swaygraph) SET meta.schemaVersion = 99');
  const before = await neo4j.store.revision();
  await expect(neo4j.write([post(2)])).rejects.toThrow(/schema version 99/);
  expect(await neo4j.store.revision()).toBe(before);
});

describe('deletes', () => {
  const thread = [
    { type: 'user', id: '1', handle: 'ada' },
    post(10, { text: '#gone #kept https://example.org/gone', replyTo: '9' }),
    post(11, { authorId: '2', text: '#kept @ada', replyTo: '10' }),
    post(12, { authorId: '2', repostOf: '10' }),
    post(13),
    { type: 'follow', followerId: '2', followeeId: '1', id: 'f' },
    { type: 'like', userId: '2', postId: '10', id: 'l' },
  ];

  test.each([
    ['post', '10'],
    ['user', '1'],
    ['user', '@ada'],
    ['follow', 'f'],
    ['like', 'l'],
  ])('of the %s %s match the corpus, and outlast another import', async (target, id) => {
    const removal = { type: 'delete', target, id };
    const expected = contents(corpusFromRecords([...thread, removal]));
    expect(expected).not.toEqual(contents(corpusFromRecords(thread)));
    await neo4j.write(thread);
    await neo4j.write([removal]);
    expect(await stored()).toEqual(expected);
    const after = await neo4j.dump();
    await neo4j.write(thread);
    expect(await neo4j.dump()).toEqual(after);

    await neo4j.clear();
    await neo4j.write([removal, ...thread]);
    expect(await neo4j.dump()).toEqual(after);
  });
});
