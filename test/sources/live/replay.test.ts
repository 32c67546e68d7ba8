import { expect, it } from 'vitest';
import { jsonLines, scratchFile } from '../../support/files.ts';
import { collect, RecordingSink } from '../../support/networks/collect.ts';
import { post } from '../../support/networks/payloads.ts';

const posts = [0, 1, 3, 2, 7].map((minute) =>
  post(minute, '#rain', { createdAt: `2024-04-01T00:0${minute}:00Z` }),
);

it.each([
  [{ speed: 60 }, [1000, 2000, 4000]],
  [{ rate: 10 }, [100, 100, 100, 100]],
  [{}, []],
])('paces a file by %o', async (settings, waits) => {
  const { clock, sink, ended } = collect(scratchFile('posts.jsonl', jsonLines(posts)), settings);
  await ended;
  expect(clock.waits).toEqual(waits);
  expect(await sink.counts()).toEqual({ rain: 5 });
});

it('takes up its pace where the last run stopped', async () => {
  const source = scratchFile('posts.jsonl', jsonLines(posts));
  const sink = new RecordingSink();
  sink.saved.push({ source, cursor: '2', posts: 0, gaps: [] });
  const { clock, collector, ended } = collect(source, { speed: 60 }, { sink });
  await ended;
  expect(clock.waits).toEqual([4000]);
  expect(collector.status).toMatchObject({ state: 'stopped', posts: 5, gaps: [] });
});

it('names the rows that it cannot read', async () => {
  const { notices, ended } = collect(scratchFile('posts.jsonl', `${jsonLines(posts)}{"type":"post"}\n`));
  await ended;
  expect(notices.at(-1)).toMatch(/^Skipped .*posts\.jsonl:6: "id"/);
});
