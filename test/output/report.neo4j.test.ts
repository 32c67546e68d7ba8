import { expect, it, onTestFinished } from 'vitest';
import { openGraph } from '../../src/graph.ts';
import { saveStream } from '../../src/store/streams.ts';
import { useNeo4j } from '../support/neo4j.ts';

const { cypher } = useNeo4j();

it('names the study, its imports, and the gaps of its streams within the dates', async () => {
  const graph = await openGraph();
  onTestFinished(graph.close);
  const post = { type: 'post', id: '1', authorId: 'ada', text: '#rain', createdAt: '2024-05-03T00:00:00Z' };
  await graph.importRecords([post], { source: '/home/ada/rain.csv' });
  const gaps = ['01', '04'].map((day) => ({
    since: `2024-05-${day}T10:00:00Z`,
    until: `2024-05-${day}T11:00:00Z`,
    cause: `cut ${day}`,
  }));
  await saveStream({ run: cypher }, { source: 'bluesky', posts: 0, isStopped: true, gaps });

  const { html } = await graph.report({ tag: 'rain', since: '2024-05-02' });
  expect(html).toContain('>rain.csv: 1 post');
  expect(html).toContain('from 4 May 2024, 10:00 UTC to 4 May 2024, 11:00 UTC: cut 04');
  expect(html).not.toContain('cut 01');
  expect(html).toContain('swaygraph report rain --since 2024-05-02 --study default --output report.html');
});
