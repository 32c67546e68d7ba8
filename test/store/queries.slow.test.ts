import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { loadDemo } from '../../src/dataset/demo.ts';
import { loadedOnce, StoredDataset } from '../../src/dataset/stored-dataset.ts';
import { openEngine } from '../../src/engines/engine.ts';
import { publish } from '../../src/output/publish/publish.ts';
import { packageFile } from '../../src/runtime/package-files.ts';
import { cypherFile, splitStatements } from '../../src/store/statements.ts';
import { withValues } from '../../src/web/lib/cypher-text.ts';
import * as drawings from '../../src/web/lib/drawings.ts';
import { useNeo4j } from '../support/neo4j.ts';
import { serveStore } from '../support/service.ts';

/** Neo4j Browser draws no more than this at first. */
const MAX_DRAWN_NODES = 300;
/** These draw parts that are published only when named, and are tested with them. */
const ON_THE_DEBATE = /^draw-(?:coordination|communities|cascade)$/;

const { store, clear, cypher } = useNeo4j({ clearEach: false });
const names = readdirSync(packageFile('cypher')).flatMap((file) => /^(.+)\.cypher$/.exec(file)?.[1] ?? []);
const analystsQueries = names.filter((name) => name !== 'schema' && !ON_THE_DEBATE.test(name));
let ask;

beforeAll(async () => {
  await clear();
  await loadDemo(store);
  // The demo gives every stance. Without them some are predicted, which doubtful-defeats lists.
  await cypher(
    "MATCH ()-[reply:REPLY_TO {stance: 'attack'}]->(post) WHERE post.id ENDS WITH '3' REMOVE reply.stance",
  );
  const dataset = new StoredDataset(store, loadedOnce(store));
  const engine = await openEngine('local', async () => dataset);
  await publish(dataset, engine);
  ask = async (name, options = {}) => (await engine.ask(name, options)).results;
});

async function run(name) {
  return store.query(cypherFile(name), await store.defaultParameters(cypherFile(name)));
}

function nodesOf(rows) {
  const nodes = rows.flatMap(({ path }) =>
    path.filter(({ labels }) => labels).map(({ properties }) => properties),
  );
  return new Set(nodes.map(({ key, name, url }) => key ?? name ?? url));
}

it.each(analystsQueries)('%s gives rows on the demo, with the parameters in its file', async (name) => {
  const rows = await run(name);
  expect(rows.length).toBeGreaterThan(0);
  if (!name.startsWith('draw-')) return;
  expect(nodesOf(rows).size).toBeGreaterThan(5);
  expect(nodesOf(rows).size).toBeLessThan(MAX_DRAWN_NODES);
});

it('can run the schema again', async () => {
  const statements = splitStatements(cypherFile('schema'));
  for (const statement of statements) await cypher(statement);
  const constraints = await store.query('SHOW CONSTRAINTS');
  expect(constraints).toHaveLength(statements.filter((text) => text.includes('CREATE CONSTRAINT')).length);
});

it('draws what each view of the dashboard shows', async () => {
  const drawn = async ({ query }) => [...nodesOf(await store.query(query))];
  const keysOf = (rows) => rows.map(({ platform, id }) => `${platform}:${id}`);
  const leaders = keysOf(await ask('influencers', { tag: 'sourdough', neighbours: 0, limit: 3 }));
  const [root] = keysOf(await ask('discussions'));

  expect(await drawn(drawings.topicMapDrawing(80))).toEqual(expect.arrayContaining(['heatpumps', 'rye']));
  const topic = await drawn(drawings.topicDrawing(['sourdough'], leaders));
  expect(topic).toEqual(expect.arrayContaining(['sourdough', ...leaders]));
  expect(await drawn(drawings.topicDrawing(['sourdough'], leaders, '2100-01-01'))).toEqual([]);
  expect(await drawn(drawings.trendsDrawing(['aurora']))).toContain('aurora');
  const thread = keysOf(await ask('discussion', { post: root }));
  expect((await drawn(drawings.discussionDrawing([root]))).sort()).toEqual(thread.sort());
  for (const over of ['follows', 'interactions']) {
    const audience = await drawn(drawings.audienceDrawing([leaders[0]], over));
    expect(audience).toContain(leaders[0]);
    expect(audience.length).toBeGreaterThan(6);
  }
});

it('keeps any text a plain string when it is written into a query', async () => {
  const awkward = fc.constantFrom(
    "'",
    '\\',
    'u0027',
    'u005c',
    '&',
    '#',
    '%',
    '+',
    '\n',
    '$x',
    '//',
    '"',
    '😀',
    'é',
  );
  const texts = fc.sample(fc.string({ unit: awkward }), { numRuns: 300, seed: 1 });
  const query = withValues('RETURN $texts AS texts', { texts });
  expect(query).not.toMatch(/[&#%+\n]/);
  expect(await store.query(query)).toEqual([{ texts }]);
});

it('says how to get Browser when the server has none', async () => {
  const service = await serveStore(store);
  onTestFinished(service.close);
  const { body } = await service.call('/v1/neo4j-browser');
  expect(body).toEqual({ url: null, advice: expect.stringContaining('SWAYGRAPH_BROWSER_URL') });
});
