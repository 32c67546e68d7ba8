import { expect, it } from 'vitest';
import { trends } from '../../src/analyses/trends/index.ts';
import { corpusFromFacts, corpusFromRecords } from '../../src/corpus/builder.ts';
import { corpusFromFiles } from '../../src/dataset/files.ts';
import { toRecord } from '../../src/model/to-record.ts';
import { readFiles } from '../../src/sources/files/index.ts';
import { storedFacts } from '../../src/store/read.ts';
import { readStreams } from '../../src/store/streams.ts';
import { runCli, runCliJson, spawnCli, spawnServer } from '../support/cli.ts';
import { jsonLines } from '../support/files.ts';
import { useNeo4j } from '../support/neo4j.ts';
import { listenTo } from '../support/networks/events.ts';
import { mockNetwork, mockTcp, range } from '../support/networks/mock.ts';
import { mastodonStatus, post } from '../support/networks/payloads.ts';
import { describeRealData, realData } from '../support/real-data.ts';

const { store } = useNeo4j();
const EVERY_COUNT = { limit: 100_000, sample: 0 };
const storedTrends = async () => trends(await corpusFromFacts(storedFacts(store)), EVERY_COUNT);

/** The sender starts afresh on each connection. The first two runs get only a part, and are killed within it. */
async function streamWithTwoKills(records) {
  const source = await mockTcp((socket, number) => {
    socket.write(jsonLines(records.slice(0, Math.ceil((records.length * number) / 3))));
    if (number === 3) socket.end();
  });
  const command = ['stream', source, '--once', '--batch-seconds', '0.05'];
  const storedPosts = async () => (await readStreams(store))[0]?.posts ?? 0;
  for (const _ of range(1, 2)) {
    const before = await storedPosts();
    const { child, ended } = spawnCli(command);
    await expect.poll(storedPosts, { timeout: 300_000 }).toBeGreaterThan(before);
    child.kill('SIGKILL');
    await ended;
  }
  expect((await runCli(command)).code).toBe(0);
}

it('loses nothing and counts nothing twice over two kills, and shows their gaps', async () => {
  const records = range(1, 600).map((id) =>
    id % 3 ? post(id, `#tag${id % 7}`) : post(id, '', { repostOf: `${601 - id}` }),
  );
  await streamWithTwoKills(records);
  expect(await storedTrends()).toEqual(trends(corpusFromRecords(records), EVERY_COUNT));
  const cause = 'the stream was not running';
  expect((await runCliJson(['streams'])).results).toMatchObject([
    { state: 'stopped', posts: 600, gaps: [{ cause }, { cause }] },
  ]);
});

describeRealData('the conferences over TCP', () => {
  it('end with the counts of the files, though killed twice', { timeout: 900_000 }, async () => {
    const records = [];
    for await (const facts of readFiles([realData('conferences')]).facts)
      records.push(...facts.flatMap((fact) => toRecord(fact) ?? []));
    await streamWithTwoKills(records);
    expect(await storedTrends()).toEqual(
      trends(await corpusFromFiles([realData('conferences')]), EVERY_COUNT),
    );
  });
});

it('serves the trends of standard input, and stops in good order', async () => {
  const server = await spawnServer(['serve', '--stream', '-', '--batch-seconds', '0.05'], { input: null });
  const { until } = await listenTo(`${server.url}/v1/trends/stream?sample=0`);
  server.child.stdin.write('#rain\nmore #rain\n');
  const event = await until(({ results, streams }) => results[0]?.count === 2 && streams[0].posts === 2);
  expect(event.streams).toMatchObject([{ source: 'stdin', state: 'live' }]);
  server.child.kill('SIGTERM');
  expect(await server.ended).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('stdin: 2 new posts stored'),
  });
  expect(await readStreams(store)).toMatchObject([{ isStopped: true, posts: 2 }]);
});

it('fetches a thread, stores it, and prints its verdict with what is missing', async () => {
  const root = mastodonStatus(1, { replies_count: 2 });
  const descendants = [mastodonStatus(2, { in_reply_to_id: '1' })];
  const { address } = await mockNetwork({
    http: ({ path }) => (path.endsWith('/context') ? { ancestors: [], descendants } : root),
  });
  const report = await runCliJson(['fetch', `${address}/@ada/1`]);
  expect(report.results.map(({ id }) => id)).toEqual(['1', '2']);
  expect(report.results[1].status).toBe('accepted');
  expect(report.warnings[0]).toMatch('The thread may be incomplete');
  expect((await storedTrends()).results[0].count).toBe(2);
});
