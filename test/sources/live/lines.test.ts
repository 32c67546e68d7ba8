import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import { linesOf, MAX_EVENT_CHARACTERS } from '../../../src/sources/live/reading.ts';
import { jsonLines } from '../../support/files.ts';
import { collect, eventually } from '../../support/networks/collect.ts';
import { mockTcp, range } from '../../support/networks/mock.ts';
import { post } from '../../support/networks/payloads.ts';

it('reads records, a network’s own JSON and plain text, and names the lines that it skips', async () => {
  const tweet = '{"id":727189530466459649,"text":"#sun","user":{"id":1,"screen_name":"ada"}}';
  const lines = [
    JSON.stringify(post(1)),
    '',
    'more #Rain,\r',
    'more #Rain,',
    '{"type":"post"',
    '{"type":"post"}',
    tweet,
    '[news] #sun',
    '{"text":"#sun","lang":"en"}',
  ];
  const { sink, notices, ended } = collect(await mockTcp((socket) => socket.end(lines.join('\n'))), {
    once: true,
  });
  await ended;
  expect(await sink.counts({ window: '1h' })).toEqual({ rain: 3, sun: 3 });
  expect(notices.slice(1)).toEqual([
    expect.stringMatching(/^Skipped line 5: not valid JSON/),
    expect.stringMatching(/^Skipped line 6: "id"/),
  ]);
});

it('connects again, counts what is sent twice once, and shows the gap', async () => {
  const source = await mockTcp((socket, number) => {
    socket.write(jsonLines(range(1, number === 1 ? 5 : 7).map((id) => post(id))));
    if (number === 1) socket.end();
  });
  const { sink, collector } = collect(source);
  await eventually(() => expect(collector.status.posts).toBe(7));
  expect(await sink.counts()).toEqual({ rain: 7 });
  expect(collector.status.gaps).toMatchObject([
    { since: '2024-05-01T12:00:00.000Z', until: '2024-05-01T12:00:00.250Z' },
  ]);
});

it.each([[[post(1)]], [post(1)]])('refuses JSON that is laid out over lines', async (value) => {
  const { sink, ended } = collect(await mockTcp((socket) => socket.end(JSON.stringify(value, null, 2))));
  await expect(ended).rejects.toThrow('Send one object a line');
  expect((await sink.corpus()).posts.count).toBe(0);
});

it('keeps a character that two chunks share, and drops only a line that is too long', async () => {
  const bytes = Buffer.from(`é\u2028😀\n${'x'.repeat(3 * MAX_EVENT_CHARACTERS)}\nnext`);
  const cuts = [0, 1, 7, 2 * MAX_EVENT_CHARACTERS, 3 * MAX_EVENT_CHARACTERS];
  const chunks = cuts.map((start, place) => bytes.subarray(start, cuts[place + 1]));
  const lines = await Readable.from(linesOf(Readable.from(chunks, { objectMode: false }))).toArray();
  expect(lines.flat()).toEqual(['é\u2028😀', null, 'next']);
});

it.each([
  ['tcp://localhost', {}, 'should look like tcp://localhost:9999'],
  ['blusky', {}, 'is no source and no file'],
  ['-', { speed: 2 }, 'The option speed goes with file, not with stdin'],
])('refuses the source %s with %o', (source, settings, message) => {
  expect(() => collect(source, settings)).toThrow(message);
});
