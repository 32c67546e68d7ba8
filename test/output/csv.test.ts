import { expect, test } from 'vitest';
import { toCsv } from '../../src/output/csv.ts';

test('flattens objects and lists, and quotes what needs it', () => {
  const rows = [
    { id: 'a,"b"', parts: { likes: -0.5 }, posts: [{ id: '1' }, { id: '2' }], handle: null },
    { id: 'two\nlines', parts: null, extra: true },
  ];
  expect(toCsv(rows)).toBe(
    'id,parts.likes,posts,handle,extra\r\n"a,""b""",-0.5,1 2,,\r\n"two\nlines",,,,true\r\n',
  );
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '＝1'])('%j cannot become a formula', (text) => {
  expect(toCsv([{ text, list: [text.trim()] }])).toBe(`text,list\r\n'${text},'${text.trim()}\r\n`);
});
