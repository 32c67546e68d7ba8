import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { summary } from '../../../src/analyses/overview/index.ts';
import { corpusFacts } from '../../../src/corpus/to-facts.ts';
import { profilesOf } from '../../support/networks/bluesky.ts';
import { collect, eventually } from '../../support/networks/collect.ts';
import { mockNetwork, NOW_MS, Reply } from '../../support/networks/mock.ts';
import { jetstreamEvent } from '../../support/networks/payloads.ts';

const timeOf = (seq) => new Date(NOW_MS - 50_000 + seq * 1000).toISOString();
const commit = (seq, fields) => jetstreamEvent('v2', seq, { time: timeOf(seq), ...fields });
const about = (seq, fields) =>
  JSON.stringify({
    payload: {
      $type: `network.bsky.jetstream.subscribeEvents#${Object.keys(fields)[0]}`,
      seq,
      did: 'did:plc:ada',
      time: timeOf(seq),
      ...fields,
    },
  });

/** `play` resolves once its events are stored, with the counts of the hashtags. */
async function open(settings, http) {
  let opened;
  const socket = new Promise((resolve) => (opened = resolve));
  const { address, calls } = await mockNetwork({ socket: opened, http });
  if (http) vi.stubEnv('BLUESKY_API_URL', address);
  const run = collect('bluesky', { address, ...settings });
  async function play(...events) {
    for (const event of events) (await socket).send(event);
    const { seq } = JSON.parse(events.at(-1)).payload;
    await eventually(() => expect(JSON.parse(run.sink.saved.at(-1).cursor).sequence).toBe(seq));
    return run.sink.counts();
  }
  const users = async () =>
    [...corpusFacts(await run.sink.corpus())].flat().filter(({ type }) => type === 'user');
  return { ...run, calls, play, users };
}

beforeEach(() => void vi.stubEnv('BLUESKY_API_URL', ''));
afterEach(() => void vi.unstubAllEnvs());

it('looks up the authors who are kept, once, and again after a failure', async () => {
  const http = ({ number, query }) => (number === 1 ? new Reply(503) : profilesOf(query));
  const { play, users, clock, calls } = await open({ hashtags: ['rain'] }, http);
  expect(await play(commit(1), commit(2, { did: 'did:plc:bo', record: { text: '#sun' } }))).toEqual({
    rain: 1,
  });
  clock.timeMs += 60_000;
  await eventually(async () => expect(await users()).toMatchObject([{ handle: 'ada.test', followers: 7 }]));
  await play(commit(3));
  expect(calls.slice(1).map(({ query }) => query.getAll('actors'))).toEqual([
    ['did:plc:ada'],
    ['did:plc:ada'],
  ]);
});

it('looks up those who like a post that is kept, and no stranger', async () => {
  const { play, users } = await open({ hashtags: ['rain'] }, ({ query }) => profilesOf(query));
  const like = (seq, did, rkey) =>
    commit(seq, {
      did,
      collection: 'app.bsky.feed.like',
      record: { subject: { uri: `at://did:plc:ada/app.bsky.feed.post/${rkey}` } },
    });
  await play(commit(1), like(2, 'did:plc:bo', 'r1'), like(3, 'did:plc:cy', 'other'));
  await eventually(async () =>
    expect((await users()).map(({ handle }) => handle)).toEqual(['ada.test', 'bo.test']),
  );
});

it.each([{}, { hashtags: ['rain'] }])('replaces the text of an edited post, with %j', async (settings) => {
  const { play } = await open(settings);
  await play(commit(1));
  expect(await play(commit(2, { operation: 'update', rkey: 'r1', record: { text: '#no' } }))).toEqual({
    no: 1,
  });
});

it.each(['takendown', 'deactivated', 'deleted'])(
  'hides an account that is %s until it returns',
  async (status) => {
    const { play } = await open({ hashtags: ['rain'] });
    await play(commit(1));
    expect(await play(about(2, { account: { active: false, status } }), commit(3))).toEqual({});
    await play(about(4, { account: { active: true } }));
    expect(await play(commit(5))).toEqual({ rain: 1 });
  },
);

it('drops what was held of an account at a sync, but not at a throttle', async () => {
  const { play } = await open();
  expect(await play(commit(1), about(2, { account: { active: false, status: 'throttled' } }))).toEqual({
    rain: 1,
  });
  expect(await play(about(3, { sync: { rev: 'a' } }))).toEqual({});
  expect(await play(commit(4))).toEqual({ rain: 1 });
});

it('undoes the follow of a kept account under a filter', async () => {
  const { play, sink } = await open({ hashtags: ['rain'] });
  const follow = { collection: 'app.bsky.graph.follow', rkey: 'f', record: { subject: 'did:plc:bo' } };
  const follows = async () => summary(await sink.corpus(), {}).totals.follows;
  await play(commit(1), commit(2, { did: 'did:plc:bo' }), commit(3, follow));
  expect(await follows()).toBe(1);
  await play(commit(4, { ...follow, operation: 'delete', record: undefined }));
  expect(await follows()).toBe(0);
});

it('keeps only what came after a sync in the same batch', async () => {
  const { play } = await open();
  await play(commit(1));
  const after = commit(4, { record: { text: '#sun' } });
  expect(await play(commit(2), about(3, { sync: { rev: 'a' } }), after)).toEqual({ sun: 1 });
});
