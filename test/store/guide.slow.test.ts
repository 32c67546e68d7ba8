import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, it } from 'vitest';
import { DEBATE, generate } from '../../seed/generate.ts';
import { loadedOnce, StoredDataset } from '../../src/dataset/stored-dataset.ts';
import { openEngine } from '../../src/engines/engine.ts';
import { publish } from '../../src/output/publish/publish.ts';
import { browserGuide } from '../../src/store/browser-guide.ts';
import { useNeo4j } from '../support/neo4j.ts';

const THREAD = [
  { type: 'post', id: '1', authorId: 'ada', text: 'Rain' },
  { type: 'post', id: '2', authorId: 'ben', text: 'No', replyTo: '1', stance: 'attack', likes: 2 },
];

const { store, write } = useNeo4j();
const textsOf = (tag, element) => DomUtils.getElementsByTagName(tag, element).map(DomUtils.textContent);
const [opening, ...slides] = DomUtils.getElementsByTagName(
  'slide',
  parseDocument(browserGuide('http://localhost:3000')),
);

/** By each slide's title, its rows when its two blocks are run in order, as Browser would. */
async function tour(wanted = () => true) {
  const rows = {};
  for (const slide of slides) {
    const [[title], [parameters, query]] = [textsOf('h3', slide), textsOf('pre', slide)];
    if (wanted(title))
      rows[title] = await store.query(query, await store.defaultParameters(`// ${parameters}`));
  }
  return rows;
}

const emptyIn = (rows) => Object.keys(rows).filter((title) => rows[title].length === 0);

it('gives rows on every slide, on data that has no follows and none of the demo’s hashtags', async () => {
  const renamed = JSON.stringify([...generate(DEBATE)]).replace(/heat ?pumps?/gi, 'windmills');
  await write([...JSON.parse(renamed).filter(({ type }) => type !== 'follow'), ...THREAD]);
  const dataset = new StoredDataset(store, loadedOnce(store));
  const engine = await openEngine('local', async () => dataset);
  await publish(dataset, engine);
  await publish(dataset, engine, { parts: textsOf('code', opening).at(-1).split(' ').at(-1).split(',') });

  const rows = await tour();
  expect(Object.keys(rows)).toHaveLength(slides.length);
  expect(emptyIn(rows)).toEqual([]);
  const [{ hashtag: tag }] = (await engine.ask('hashtags', {})).results;
  const ids = (users) => users.map(({ id }) => id);
  expect(ids(rows['Influencers, worked out in Cypher'])).toEqual(
    ids((await engine.ask('influencers', { tag })).results),
  );
});

it('shows the shape, the leaders and an audience of posts without hashtags', async () => {
  await write(THREAD);
  const rows = await tour((title) => /shape|by words|An audience/.test(title));
  expect(Object.keys(rows)).toHaveLength(3);
  expect(emptyIn(rows)).toEqual([]);
});
