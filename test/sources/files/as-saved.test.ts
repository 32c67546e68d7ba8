import iconv from 'iconv-lite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { read } from './read.ts';
import { TIME, TIME_MS } from './samples.ts';

const CLEAN = `id,user,date,text\n1,ada,${TIME},"Zähler “a”\nb"\n2,bo,${TIME},é\n`;

describe('a table as people save it', () => {
  it.each([
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
    ['UTF-16, big-endian and unmarked', iconv.encode(CLEAN, 'utf-16be')],
    ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['semicolons', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['spaces after commas', CLEAN.replaceAll(',', ', ')],
    ['a title', `My posts, May 2024\n\n${CLEAN}`],
    ['empty rows', `,,,\n${CLEAN}\n,,,\n`],
    ['another header case', CLEAN.replace('id,user,date,text', 'ID,User,DATE,"Text"')],
    ['its header repeated', CLEAN.replace('\n2,', '\nid,user,date,text\n2,')],
    ['no last line end', CLEAN.trimEnd()],
  ])('gives the clean result with %s', async (_, content) => {
    const { facts, report } = await read(content);
    expect(facts).toEqual((await read(CLEAN)).facts);
    expect(report.skipped).toBe(0);
  });

  it('takes JSON inside a fence, and a NUL after a text', async () => {
    expect((await read('```json\n[{"id":1,"text":"a"}]\n```\n')).posts).toMatchObject([{ text: 'a' }]);
    expect((await read('id,text\n1,a\0\n')).posts).toHaveLength(1);
  });

  it('says when it guessed the code page, and takes --encoding', async () => {
    const russian = iconv.encode('id,text\n1,дождь\n', 'windows-1251');
    expect((await read(russian)).report.warnings).toContainEqual(expect.stringContaining('--encoding'));
    expect((await read(russian, { encoding: 'windows-1251' })).posts[0].text).toBe('дождь');
    await expect(read(russian, { encoding: 'runes' })).rejects.toMatchObject({ kind: 'usage' });
  });

  it("mends twitteR's emoji", async () => {
    const { posts } = await read(
      Buffer.concat([Buffer.from('id,text\n1,'), Buffer.from('eda0bdedb8800a', 'hex')]),
    );
    expect(posts[0].text).toBe('😀');
  });

  it('stays with UTF-8 when a few bytes are damaged', async () => {
    const { posts } = await read(Buffer.concat([Buffer.from('id,text\n1,éé'), Buffer.of(0xff, 10)]));
    expect(posts[0].text).toBe('éé\ufffd');
  });
});

describe('times', () => {
  async function timesOf(dates, options = {}) {
    const { post } = await read(
      `id\ttext\tdate\n${dates.map((date, id) => `${id}\ta\t${date}\n`).join('')}`,
      options,
    );
    return dates.map((_, id) => new Date(post[`x:${id}`]?.timeMs).toJSON());
  }

  it.each([
    '2024-05-01 12:00',
    '2024-05-01T14:00:00+02:00',
    '2024-05-01 07:00:00.000-0500',
    '2024-05-01 12:00:00+00',
    '2024-05-01 12:00:00 UTC',
    '2024/05/01 12:00:00',
    '20240501T120000Z',
    '01.05.2024 12:00',
    'Wed May 01 15:00:00 EEST 2024',
    'Wed, 01 May 2024 12:00:00 GMT',
    'Wed May 01 2024 14:00:00 GMT+0200 (Central European Summer Time)',
    'May 1, 2024 · 12:00 PM UTC',
    '12:00 PM · May 1st, 2024',
    '1-May-24 12:00',
    '1714564800',
    '1714564800.0',
    '1714564800000',
    '1714564800000000',
    '45413.5',
  ])('reads %s', async (date) => {
    expect(await timesOf([date])).toEqual([TIME]);
  });

  it.each(['yesterday', '2024-02-30', '2024-05-01 25:00', '13/13/2024', '42', '2024-05-01 12:00 IST'])(
    'skips the row with %s',
    async (date) => {
      expect(await timesOf([date, TIME])).toEqual([null, TIME]);
    },
  );

  it("reads a time with no zone as UTC, whatever the machine's zone", async () => {
    onTestFinished(() => vi.unstubAllEnvs());
    for (const zone of ['Asia/Tokyo', 'America/Lima']) {
      vi.stubEnv('TZ', zone);
      expect(new Date(TIME_MS).getHours()).not.toBe(12);
      expect(await timesOf(['2024-05-01 12:00:00'])).toEqual([TIME]);
    }
  });

  it('applies --timezone, with its summer time, to times that name no zone', async () => {
    const dates = ['2024-05-01 14:00', '2024-01-01 13:00', '2024-03-31 03:30', TIME];
    expect(await timesOf(dates, { timezone: 'Europe/Madrid' })).toEqual([
      TIME,
      '2024-01-01T12:00:00.000Z',
      '2024-03-31T01:30:00.000Z',
      TIME,
    ]);
    expect(await timesOf(['2024-05-01 17:30 IST'], { timezone: '+05:30' })).toEqual([TIME]);
  });

  it('learns the order of day and month from any row, or asks for it', async () => {
    expect((await timesOf(['01/05/2024 12:00', '13/05/2024']))[0]).toBe(TIME);
    expect((await timesOf(['5/1/24 12:00', '5/13/24']))[0]).toBe(TIME);
    await expect(timesOf(['01/01/2024', '01/05/2024'])).rejects.toThrow(
      /line 3: "01\/05\/2024".*--date-order/,
    );
    expect(await timesOf(['05/01/2024 12:00'], { dateOrder: 'mdy' })).toEqual([TIME]);
  });
});
