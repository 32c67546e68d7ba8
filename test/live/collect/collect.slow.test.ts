import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openGraph } from '../../../src/graph.ts';
import { runCli, runCliJson, spawnCli } from '../../support/cli.ts';
import { scratchFolder } from '../../support/files.ts';
import { useNeo4j } from '../../support/neo4j.ts';
import { blueskyView, mockBlueskySearch } from '../../support/networks/bluesky.ts';
import { mockNetwork, Reply, range } from '../../support/networks/mock.ts';
import { jetstreamEvent } from '../../support/networks/payloads.ts';
import { releaseCommand } from '../../support/release.ts';
import { minutesAgo, useOwnEnvironment } from './support.ts';

const { cypher } = useNeo4j();
const views = range(1, 35).map((id) => blueskyView(id, minutesAgo(id)));

useOwnEnvironment();

it('counts a rate limit down, is killed in it, and resumes', async () => {
  const before = ({ number, query }) =>
    number === 3 && query.has('q') && new Reply(429, {}, { 'Retry-After': '600' });
  const { address } = await mockBlueskySearch(views, { before });
  const command = ['collect', 'bluesky', 'rain', '--address', address];
  const { child, waitFor, ended } = spawnCli(command);
  await waitFor(/lifts in \d+ s/);
  child.kill('SIGKILL');
  await ended;
  expect(await runCliJson(command)).toMatchObject({ posts: 15, endedBy: 'end' });
  expect((await runCliJson(['imports'])).results.map(({ posts }) => posts).sort()).toEqual([15, 20]);
});

it('is a method of the library’s graph', async () => {
  const { address } = await mockBlueskySearch(views);
  const graph = await openGraph();
  onTestFinished(() => graph.close());
  const onProgress = vi.fn();
  const report = await graph.collect({
    network: 'bluesky',
    query: 'rain',
    maxPosts: 12,
    address,
    onProgress,
  });
  expect(report).toMatchObject({ posts: 12, endedBy: 'max-posts' });
  expect(onProgress.mock.calls.map(([{ posts }]) => posts)).toEqual([10, 12]);
  expect((await graph.corpus()).posts.count).toBe(12);
  await expect(graph.collect({ network: 'bluesky', qeury: 'rain' })).rejects.toThrow('Unknown option: qeury');
});

it('streams into a pseudonymous study unasked, and keeps no mark of strangers', async () => {
  const search = await mockBlueskySearch(views.slice(0, 1));
  await runCliJson(['collect', 'bluesky', 'rain', '--address', search.address, '--pseudonymize']);
  const stranger = { did: 'did:plc:stranger', operation: 'delete', record: undefined };
  const events = [
    jetstreamEvent('v2', 1, { ...stranger, collection: 'app.bsky.feed.like' }),
    jetstreamEvent('v2', 2, { ...stranger, collection: 'app.bsky.graph.follow' }),
    ...[false, true].map((active) =>
      JSON.stringify({ did: stranger.did, kind: 'account', time_us: 1.7e15, account: { active } }),
    ),
    jetstreamEvent('v2', 3, { did: 'did:plc:bo' }),
  ];
  const { address } = await mockNetwork({ socket: (socket) => events.map((event) => socket.send(event)) });
  const raw = await runCli(['stream', 'bluesky', '--address', address, '--raw', scratchFolder()]);
  expect(raw.stderr).toMatch('--raw does not go with a pseudonymous study');
  const command = [
    'stream',
    'bluesky',
    '--address',
    address,
    '--hashtags',
    'rain',
    '--batch-seconds',
    '0.05',
  ];
  spawnCli(command, { env: { BLUESKY_API_URL: search.address } });
  const followed = () => cypher('MATCH (user:User) RETURN user.followers AS followers');
  await expect.poll(followed, { timeout: 60_000 }).toEqual([{ followers: 7 }, { followers: 7 }]);
  expect(JSON.stringify(await cypher('MATCH (node) RETURN node'))).not.toMatch(/did:plc|bo\.test/);
  expect(await cypher('MATCH (mark:Deleted) RETURN mark')).toEqual([]);
});

it('resumes a stream that the first release left', async () => {
  const { address, calls } = await mockNetwork({
    socket: (socket, { number }) => socket.send(jetstreamEvent('v2', 40 + number)),
  });
  const command = ['stream', 'bluesky', '--address', address, '--batch-seconds', '0.05'];
  const stored = (posts) =>
    expect
      .poll(() => cypher('MATCH (stream:Stream) RETURN stream.posts AS posts'), { timeout: 60_000 })
      .toEqual([{ posts }]);
  const released = spawn(process.execPath, [releaseCommand(), ...command], { stdio: 'ignore' });
  const ended = once(released, 'close');
  await stored(1).finally(() => released.kill());
  await ended;
  spawnCli(command);
  await stored(2);
  expect(calls.map(({ query }) => query.get('cursor'))).toEqual([null, '41']);
});
