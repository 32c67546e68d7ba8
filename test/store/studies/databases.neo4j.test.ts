import { existsSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { listStudies, planRemoval } from '../../../src/dataset/studies.ts';
import { openGraph } from '../../../src/graph.ts';
import { DatabaseStudies } from '../../../src/store/studies/databases.ts';
import { studiesFolder, studyNamed } from '../../../src/store/studies/study.ts';
import { useNeo4j } from '../../support/neo4j.ts';
import { serveStore } from '../../support/service.ts';

const neo4j = useNeo4j();
const { connection } = inject('neo4j');

test('a server with one database says why it holds no second study', async () => {
  await expect(openGraph({ study: 'heat_wave' })).rejects.toMatchObject({
    kind: 'conflict',
    message: expect.stringMatching(
      /needs a database of its own.*swaygraph-heat\.wave.*Unsupported administration/s,
    ),
  });
  await expect(openGraph({ study: 'heat_wave', create: false })).rejects.toMatchObject({ kind: 'not-found' });
  expect(existsSync(studiesFolder(connection.uri))).toBe(false);
  // This refusal, too, comes only after the command has been parsed.
  await expect(new DatabaseStudies(connection).drop(studyNamed('a'))).rejects.toThrow(
    /Unsupported administration/,
  );
});

test('its own database is the study default, which is counted and served but never dropped', async () => {
  await neo4j.write([{ type: 'post', id: '1', authorId: 'a', replyTo: 'unseen' }]);
  await neo4j.cypher('CREATE (:Tweet {text: "of another program"})');
  expect(await listStudies()).toEqual({
    results: [{ name: 'default', posts: 1, current: true }],
    warnings: [],
  });
  await expect(planRemoval('default')).rejects.toThrow(/never drops/);
  const server = await serveStore(neo4j.store);
  const { body } = await server.call('/v1/study').finally(() => server.close());
  expect(body).toEqual({ name: 'default', readOnly: false });
});
