import { readdirSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { summary } from '../../src/analyses/overview/index.ts';
import { trends } from '../../src/analyses/trends/index.ts';
import { corpusFromFiles } from '../../src/dataset/files.ts';
import { Batcher } from '../../src/live/batcher.ts';
import { RawFiles } from '../../src/live/raw-files.ts';
import { SwaygraphError } from '../../src/model/errors.ts';
import { jsonLines, scratchFile, scratchFolder } from '../support/files.ts';
import { collect, eventually, RecordingSink } from '../support/networks/collect.ts';
import { instantClock, mockTcp, range } from '../support/networks/mock.ts';
import { post } from '../support/networks/payloads.ts';

async function collectAll(records, settings, context) {
  const run = collect(
    await mockTcp((socket) => socket.end(jsonLines(records))),
    { once: true, ...settings },
    context,
  );
  await run.ended;
  return run.sink;
}

it('dates no post later than its arrival', async () => {
  const sink = await collectAll([post(1), post(2, '#sun', { createdAt: '2999-01-01T00:00:00Z' })]);
  expect(trends(await sink.corpus(), { sample: 0 }).period.until).toBe('2024-05-01T12:00:00.001Z');
});

it('is not shown as stopped before its last batch is stored', async () => {
  const sink = new RecordingSink();
  const states = [];
  const run = collect(
    await mockTcp((socket) => socket.end('#rain')),
    { once: true, batchSeconds: 60 },
    { sink },
  );
  sink.write = async () => states.push(run.collector.status.state);
  await run.ended;
  expect([...states, run.collector.status.state]).toEqual(['live', 'stopped']);
});

describe('filters', () => {
  it('keep matching posts with their users, and a post that they quote as context', async () => {
    const sink = await collectAll(
      [
        post(1, '#sun', { lang: 'en' }),
        post(2, '#RAIN', { lang: 'en-GB', quoteOf: '1' }),
        post(3, '#rain', { lang: 'de' }),
        post(4, '#snow', { lang: 'en' }),
        { type: 'user', id: 'u4', handle: 'bo' },
        { type: 'like', userId: 'u9', postId: '4' },
        { type: 'follow', followerId: 'u1', followeeId: 'u4' },
      ],
      { hashtags: ['#rain'], languages: ['en'] },
    );
    expect(await sink.counts()).toEqual({ rain: 1 });
    expect(summary(await sink.corpus(), {}).totals).toMatchObject({
      posts: 1,
      context: 1,
      users: 2,
      follows: 0,
    });
  });

  it('let through the reposts and deletes of posts from an earlier batch', async () => {
    const sink = await collectAll([post(1), post(2), post(3, '#sun')], { hashtags: ['rain'] });
    const later = [
      post(4, '', { repostOf: '1' }),
      post(5, '', { repostOf: '1' }),
      post(6, '', { repostOf: '3' }),
      { type: 'delete', id: '2' },
    ];
    await collectAll(later, { hashtags: ['rain'] }, { sink });
    expect(await sink.counts()).toEqual({ rain: 3 });
    expect(summary(await sink.corpus(), {}).totals.posts).toBe(3);
  });
});

describe('while the database is away', () => {
  class FailingSink extends RecordingSink {
    failure = new SwaygraphError('unavailable', 'Neo4j cannot be reached.');

    async write(...batch) {
      if (this.failure) throw this.failure;
      return super.write(...batch);
    }
  }

  it('waits longer each time, then catches up', async () => {
    const source = await mockTcp((socket) => socket.write(jsonLines(range(1, 5).map((id) => post(id)))));
    const { sink, clock, collector } = collect(source, {}, { sink: new FailingSink() });
    await eventually(() => expect(clock.waits.slice(0, 3)).toEqual([500, 1000, 2000]));
    expect(collector.status).toMatchObject({ state: 'waiting', problem: 'Neo4j cannot be reached.' });
    sink.failure = undefined;
    await eventually(() => expect(collector.status).toMatchObject({ state: 'live', posts: 5 }));
  });

  it('holds the source back once two batches are in hand', async () => {
    const writes = [];
    const batcher = new Batcher(() => new Promise((resolve) => writes.push(resolve)));
    const full = { facts: Array(10_000).fill({ type: 'user', key: 'x:1' }) };
    await batcher.add(full, 0);
    const adding = batcher.add(full, 0).then(() => 'taken');
    expect(await Promise.race([adding, setImmediate('held back')])).toBe('held back');
    writes[0]();
    await adding;
    expect(writes).toHaveLength(2);
  });

  it('says so when it is stopped with posts unstored', async () => {
    const run = collect(await mockTcp((socket) => socket.write('#rain\n')), {}, { sink: new FailingSink() });
    await eventually(() => expect(run.collector.status.state).toBe('waiting'));
    await expect(run.stop()).rejects.toThrow('The last batches were not stored.');
  });

  it('ends at a failure that waiting cannot mend', async () => {
    const sink = Object.assign(new FailingSink(), {
      failure: new SwaygraphError('conflict', 'A newer schema.'),
    });
    await expect(collect(await mockTcp(() => {}), {}, { sink }).ended).rejects.toThrow('A newer schema.');
  });
});

describe('raw files', () => {
  it('can be imported to the same posts', async () => {
    const raw = scratchFolder();
    const source = await mockTcp((socket) => socket.end(`${jsonLines([post(1)])}plain #rain\n`));
    const { sink, ended } = collect(source, { once: true, raw });
    await ended;
    const report = trends(await corpusFromFiles([raw]));
    expect(report).toEqual(trends(await sink.corpus()));
    expect(report.results[0].count).toBe(2);
  });

  it('need a folder, and say so before anything is read', () => {
    expect(() => collect('-', { raw: scratchFile('taken', '') })).toThrow('EEXIST');
  });

  it('rotate, and only the newest are kept', async () => {
    const folder = scratchFolder();
    const files = new RawFiles(folder, { rawMb: 0.001, rawFiles: 2 }, instantClock());
    for (const id of range(1, 5)) await files.append([JSON.stringify(post(id, 'x'.repeat(600)))]);
    expect(readdirSync(folder)).toEqual([
      'events-20240501T120000001Z.jsonl',
      'events-20240501T120000002Z.jsonl',
    ]);
    expect((await corpusFromFiles([folder])).posts.count).toBe(3);
  });
});
