import { beforeEach, expect, test } from 'vitest';
import { generate } from '../../seed/generate.ts';
import { loadedOnce, StoredDataset } from '../../src/dataset/stored-dataset.ts';
import { fileRunner } from '../../src/engines/cypher/query.ts';
import { openEngine } from '../../src/engines/engine.ts';
import { PARTS } from '../../src/output/publish/parts.ts';
import { publish } from '../../src/output/publish/publish.ts';
import { cypherFile } from '../../src/store/statements.ts';
import { useNeo4j } from '../support/neo4j.ts';

const neo4j = useNeo4j();
const TOPICS = ['similar-hashtags', 'influence'];
const EVERY_PART = [...TOPICS, 'reach', 'discussions', 'similar-users'];
const RECORDS = [
  ...generate({ posts: 80 }),
  { type: 'follow', followerId: 'fan', followeeId: 'star' },
  { type: 'post', id: 'root', authorId: 'star', hashtags: ['rain', 'wind'] },
  { type: 'post', id: 'no', authorId: 'fan', replyTo: 'root', stance: 'attack', hashtags: ['rain', 'wind'] },
];

let engine;
let run;
beforeEach(async () => {
  await neo4j.write(RECORDS);
  const dataset = new StoredDataset(neo4j.store, loadedOnce(neo4j.store));
  engine = await openEngine('local', async () => dataset);
  run = (options, context) => publish(dataset, engine, options, context);
});

const leaders = () =>
  neo4j.cypher(`MATCH (user)-[edge:INFLUENCES]->(:Hashtag {name: 'rain'})
    RETURN user.id AS id, edge.score AS score, edge.rank AS rank ORDER BY rank`);
const star = async () => (await neo4j.cypher("MATCH (user {key: 'x:star'}) RETURN user.reach AS reach"))[0];

test('writes the rankings in place of its earlier ones', async () => {
  await run({ parts: TOPICS });
  expect(await leaders()).toHaveLength(2);
  await run({ parts: TOPICS, top: 1 });
  const [{ id, score }] = (await engine.ask('influencers', { tag: 'rain' })).results;
  expect(await leaders()).toEqual([{ id, score, rank: 1 }]);
  const pairs = await neo4j.cypher(`MATCH (from)-[edge:SIMILAR_TO]->(to)
    RETURN from.name AS forHashtag, to.name AS hashtag, edge.score AS score ORDER BY forHashtag`);
  expect((await engine.ask('similar-hashtags', { limit: 1 })).results).toMatchObject(pairs);
});

test('leaves an analyst’s relationships and properties of the same names', async () => {
  await neo4j.cypher(`
    MATCH (star {key: 'x:star'}), (fan {key: 'x:fan'}), (root {key: 'x:root'}), (no {key: 'x:no'}),
      (rain {name: 'rain'}), (wind {name: 'wind'})
    CREATE (rain)-[:SIMILAR_TO {score: 0.5}]->(wind), (fan)-[:SIMILAR_TO]->(star), (root)-[:ATTACKS]->(no),
      (no)-[:SUPPORTS {source: 'given'}]->(root), (star)-[:INFLUENCES {score: 9.0, rank: 1}]->(rain),
      (:User {reach: 7}), (:Tweet {weight: 7, accepted: true})
    SET star.reach = 1, root.weight = 'heavy'`);
  const before = await neo4j.dump();
  // The first result for the star equals the analyst's value, and the second does not.
  const { warnings } = await run({ parts: EVERY_PART });
  expect(warnings).toContain(
    '1 User node has a reach of your own, which stays. The result is in swaygraphReach.',
  );
  await run({ parts: EVERY_PART, over: 'interactions', hops: 1 });
  await neo4j.write([{ type: 'follow', id: 'f', followerId: 'other', followeeId: 'star' }]);
  await run({ parts: ['reach'] });

  await neo4j.cypher(`
    CALL () { MATCH ()-[edge]->() WHERE edge.swaygraphGeneration IS NOT NULL DELETE edge }
    CALL () { MATCH (other {key: 'x:other'}) DETACH DELETE other }
    MATCH (node) WHERE node.key IS NOT NULL
    SET node.reach = CASE node.id WHEN 'star' THEN node.reach END,
      node.weight = CASE node.id WHEN 'root' THEN node.weight END
    REMOVE node.accepted, node.swaygraphAccepted, node.swaygraphWeight, node.swaygraphWeightOnly,
      node.swaygraphReach, node.swaygraphReachOnly`);
  expect(await neo4j.dump()).toEqual(before);
});

test('a published value that an analyst changed is theirs, until they remove it', async () => {
  await run({ parts: ['reach'] });
  await neo4j.cypher("MATCH (user {key: 'x:star'}) SET user.reach = 500");
  await run({ parts: ['reach'] });
  expect(await star()).toEqual({ reach: 500 });
  await neo4j.cypher("MATCH (user {key: 'x:star'}) REMOVE user.reach");
  expect((await run({ parts: ['reach'] })).warnings).toEqual([]);
  expect(await star()).toEqual({ reach: 1 });
});

test('leaves the earlier results whole when Neo4j refuses a late write', async () => {
  await run({ parts: TOPICS, top: 1, topics: 1 });
  const earlier = await neo4j.dump();
  await neo4j.cypher('CREATE CONSTRAINT one_first FOR ()-[edge:INFLUENCES]-() REQUIRE edge.rank IS UNIQUE');
  try {
    await expect(run({ parts: EVERY_PART })).rejects.toThrow(/Neo4j refused/);
  } finally {
    await neo4j.cypher('DROP CONSTRAINT one_first');
  }
  expect(await neo4j.dump()).toEqual(earlier);
});

test('queries pass over what a killed run left, and the next run removes it', async () => {
  const drawn = async () => (await fileRunner(neo4j.store, {})('draw-influence', { hashtags: 1000 })).length;
  await run({ parts: ['influence'] });
  const whole = await drawn();
  await neo4j.cypher(`
    MATCH (state {name: 'published influence'}), (fan {key: 'x:fan'}), (rain {name: 'rain'})
    SET state.started = 2
    CREATE (fan)-[:INFLUENCES {rank: 1, swaygraphGeneration: 2}]->(rain)`);
  expect(await drawn()).toBe(whole);
  await run({ parts: ['influence'] });
  expect(await leaders()).toHaveLength(2);
});

test('of runs at once, one’s results stand', async () => {
  const outcomes = await Promise.allSettled([1, 2, 3].map(() => run({ parts: ['influence'] })));
  expect(outcomes.map(({ reason }) => reason?.kind)).toContain('conflict');
  expect(await leaders()).toHaveLength(2);
});

test('no two parts write the same thing', () => {
  const written = PARTS.flatMap(({ outputs }) => Object.values(outputs)).flatMap(
    ({ on, properties, from, type, to }) =>
      properties?.map((name) => `${on}.${name}`) ?? `${from} ${type} ${to}`,
  );
  expect(new Set(written).size).toBe(written.length);
});

test('every name that it writes is reserved with the schema', async () => {
  await run({ parts: EVERY_PART });
  const used = await neo4j.cypher(`MATCH ()-[edge]->() WHERE edge.swaygraphGeneration IS NOT NULL
    UNWIND keys(edge) AS name RETURN DISTINCT name`);
  const declared = PARTS.flatMap(({ outputs }) => Object.values(outputs)).flatMap(
    ({ type, floats = [], properties }) => properties ?? [type, ...floats],
  );
  for (const name of [...used.map(({ name }) => name), ...declared]) {
    expect(cypherFile('publish/reserve-names')).toContain(`'${name}'`);
  }
});
