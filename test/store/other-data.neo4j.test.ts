import { afterAll, expect, test } from 'vitest';
import { corpusFromFacts } from '../../src/corpus/builder.ts';
import { loadDemo, removeDemo } from '../../src/dataset/demo.ts';
import { GraphWriter } from '../../src/dataset/graph-writer.ts';
import { toFacts } from '../../src/model/to-facts.ts';
import { undoImport } from '../../src/store/imports.ts';
import { storedFacts } from '../../src/store/read.ts';
import { withStore } from '../../src/store/store.ts';
import { contentsOf, post } from '../dataset/contract/support.ts';
import { useNeo4j } from '../support/neo4j.ts';

const neo4j = useNeo4j();
const stored = async () => contentsOf(await corpusFromFacts(storedFacts(neo4j.store)));
const constraints = async () =>
  (await neo4j.cypher('SHOW CONSTRAINTS YIELD name')).map(({ name }) => name).sort();

afterAll(async () => {
  await neo4j.cypher('DROP CONSTRAINT their_urls IF EXISTS');
  for (const name of ['hashtag_name', 'url_url']) await neo4j.cypher(`DROP INDEX ${name} IF EXISTS`);
});

test('beside other data the first write needs --adopt, and nothing of that data is bound, counted or changed', async () => {
  for (const name of ['hashtag_name', 'url_url']) await neo4j.cypher(`DROP CONSTRAINT ${name} IF EXISTS`);
  await neo4j.cypher('CREATE CONSTRAINT their_urls FOR (link:Url) REQUIRE link.url IS UNIQUE');
  await neo4j.cypher(`CREATE (:User {screen_name: 'neo'})-[:POSTS]->(:Tweet {id: 1})-[:TAGS]->(:Hashtag {name: 'solar'}),
    (:Hashtag {name: 'heatpumps'}), (:Hashtag {name: 'heatpumps'})`);
  const [theirs, bound] = [await neo4j.dump(), await constraints()];
  const write = (options) =>
    withStore(neo4j.store.connection, (store) =>
      new GraphWriter(store, options).writeAll([
        toFacts([post(1, '1', { hashtags: ['solar', 'heatpumps', 'own'] })]),
      ]),
    );

  await expect(write({})).rejects.toThrow(/not swaygraph's.*--adopt/);
  expect([await neo4j.dump(), await constraints()]).toEqual([theirs, bound]);
  await write({ adopt: true, source: 'a file' });
  expect((await constraints()).filter((name) => name !== 'swaygraph_name')).toEqual(
    bound.filter((name) => name !== 'swaygraph_name'),
  );
  expect(await stored()).toMatchObject([{ key: 'x:1' }, { hashtags: ['heatpumps', 'own', 'solar'] }]);
  expect(await neo4j.cypher("MATCH (:Tweet {key: 'x:1'})-[tag:TAGS]->() RETURN count(tag) AS tags")).toEqual([
    { tags: 3 },
  ]);
  await undoImport(neo4j.store, 1);
  await loadDemo(neo4j.store);
  await removeDemo(neo4j.store);
  expect(await neo4j.dump()).toEqual(theirs);
});

test('a redaction that is dated as an edit outlasts the next import', async () => {
  const records = [
    { type: 'user', id: '1', handle: 'ada' },
    post(10, '@ada', { text: 'for @ada #private #rain' }),
    post(10, '1'),
  ];
  await neo4j.write(records);
  await neo4j.cypher(`MATCH (post:Tweet {key: 'x:10'})
    OPTIONAL MATCH (post)-[tag:TAGS]->(:Hashtag {name: 'private'})
    DELETE tag
    SET post.text = '[redacted]', post.editedAt = datetime()
    REMOVE post.named, post.sightings`);
  await neo4j.write(records);
  expect((await stored())[1]).toMatchObject({ text: '[redacted]', hashtags: ['rain'] });
});
