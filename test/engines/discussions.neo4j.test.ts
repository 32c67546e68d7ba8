import { expect, it, onTestFinished } from 'vitest';
import { loadedOnce, StoredDataset } from '../../src/dataset/stored-dataset.ts';
import { openEngine } from '../../src/engines/engine.ts';
import { publish } from '../../src/output/publish/publish.ts';
import { cypherFile } from '../../src/store/statements.ts';
import { arrows, post } from '../analyses/discussions/support.ts';
import { useNeo4j } from '../support/neo4j.ts';
import { serveStore } from '../support/service.ts';

const neo4j = useNeo4j();

const thread = [
  post('1', 'ann', undefined, undefined, { likes: 1 }),
  post('2', 'bob', '1', 'attack', { weight: 7.5 }),
  post('3', 'cy', '2', 'attack', { mentions: ['ann'] }),
  post('4', 'dee', '1', 'support'),
];

async function current() {
  const dataset = new StoredDataset(neo4j.store, loadedOnce(neo4j.store));
  return { dataset, engine: await openEngine('local', async () => dataset) };
}

async function publishVerdicts(options) {
  const { dataset, engine } = await current();
  await publish(dataset, engine, { parts: ['discussions'], ...options });
}

it('keeps corrections made over HTTP or in Cypher through another import', async () => {
  await neo4j.write(thread);
  const service = await serveStore(neo4j.store);
  onTestFinished(service.close);
  await service.call('/v1/posts/2/stances/1', { method: 'PUT', json: { stance: 'none' } });
  await service.call('/v1/posts/3/stances/1', { method: 'PUT', json: { stance: 'support' } });
  await neo4j.cypher("MATCH (:Tweet {key: 'x:4'})-[reply:REPLY_TO]->() SET reply.stance = 'attack'");
  await neo4j.write([...thread, { type: 'answer', fromId: '3', toId: '1', stance: 'attack' }]);
  await publishVerdicts();
  const { engine } = await current();
  expect(arrows(await engine.ask('discussion', { post: '1' }))).toEqual([
    '2>1 reply none',
    '3>2 reply attack',
    '3>1 mention support',
    '4>1 reply attack',
  ]);
});

it('publishes verdicts that the queries show, and replaces them', async () => {
  await neo4j.write([...thread, post('9', 'eve', '8', 'none')]);
  await publishVerdicts();
  expect(await neo4j.cypher(cypherFile('verdicts'), { post: '3' })).toMatchObject([
    { id: '2', weight: 7.5, accepted: true, defeatedBy: [] },
    { id: '1', weight: 5, accepted: false, defeatedBy: ['2'] },
    { id: '3', weight: 0, accepted: true },
    { id: '4', weight: 0, accepted: true },
  ]);
  const edges = await neo4j.cypher(`
    MATCH (post)-[edge:ATTACKS|SUPPORTS]->(target)
    RETURN [post.id, type(edge), target.id, edge.defeats] AS edge ORDER BY post.id`);
  expect(edges.map(({ edge }) => edge)).toEqual([
    ['2', 'ATTACKS', '1', true],
    ['3', 'ATTACKS', '2', false],
    ['4', 'SUPPORTS', '1', null],
  ]);

  const dump = async () => `${await neo4j.dump()}`.replace(/Generation":\d+/g, '');
  const once = await dump();
  await publishVerdicts({ rule: 'strict' });
  expect(await dump()).not.toEqual(once);
  await publishVerdicts();
  expect(await dump()).toEqual(once);
});

it('lists predicted defeats to check, and stores no prediction as a stance', async () => {
  const text = 'That is not true, this is a lie and you know it';
  await neo4j.write([...thread, post('5', 'eve', '4', undefined, { text })]);
  await publishVerdicts();
  expect(await neo4j.cypher(cypherFile('doubtful-defeats'), { limit: 5 })).toMatchObject([
    { from: 'x:5', to: 'x:4' },
  ]);
  expect(
    await neo4j.cypher("MATCH ({key: 'x:5'})-[reply:REPLY_TO]->() RETURN reply.stance AS stance"),
  ).toEqual([{ stance: null }]);
});
