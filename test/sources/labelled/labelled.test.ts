import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  readEntityExamples,
  readSentimentExamples,
  readStanceExamples,
} from '../../../src/sources/labelled/index.ts';
import { namesIn } from '../../analyses/text/support.ts';
import { jsonLines, scratchFile, scratchFolder } from '../../support/files.ts';

const file = (content) => scratchFile('set', content);
const xml = (pairs) => `<entailment-corpus><argument-list>
<arg id="1" lang="es">Llueve, &#161;mucho!</arg><arg id="2" lang="es">No &amp; no</arg><arg id="3">Sí</arg>
</argument-list><argument-pairs>\n${pairs}</argument-pairs></entailment-corpus>`;

describe('stances', () => {
  const example = { parent: 'Llueve, ¡mucho!', reply: 'No & no', stance: 'attack' };
  const csv = 'parent,reply,stance\r\n"Llueve, ¡mucho!",No & no,attack\r\n';

  test.each([
    ['JSON Lines', jsonLines([example])],
    [
      'other names',
      jsonLines([{ parent_text: example.parent, text: example.reply, label: 0, label_name: 'disagree' }]),
    ],
    ['CSV', csv],
    [
      'CSV with a byte-order mark and semicolons',
      '\ufeffParent;Reply;Stance\nLlueve, ¡mucho!;No & no;Attack',
    ],
    ['UTF-16', Buffer.from(`\ufeff${csv}`, 'utf16le')],
    ['gzip', gzipSync(csv)],
    ['XML', xml('<pair entailment="ATTACKS"><t id="2"/><h id="1"/></pair>')],
    [
      'records',
      jsonLines([
        { type: 'user', id: '1' },
        { type: 'post', id: '2', text: example.reply, replyTo: '1', stance: 'attack' },
        { type: 'post', id: '1', text: example.parent },
      ]),
    ],
  ])('from %s', (_, content) => {
    expect(readStanceExamples(file(content))).toMatchObject({ examples: [example], warnings: [] });
  });

  test.each([
    ['a chain', ''],
    ['a loop', '<pair entailment="NONE"><t id="1"/><h id="3"/></pair>'],
  ])('the pairs of %s form one group', (_, more) => {
    const pairs = `<pair entailment="SUPPORTS"><t id="3"/><h id="2"/></pair><pair entailment="NONE"><t id="2"/><h id="1"/></pair>${more}`;
    expect(new Set(readStanceExamples(file(xml(pairs))).examples.map(({ group }) => group)).size).toBe(1);
  });

  test('labels towards a rumour count only on direct replies', () => {
    const rows = (label) =>
      jsonLines([1, 2].map((depth) => ({ parent: 'a', reply: `${depth}`, label, depth })));
    expect(readStanceExamples(file(rows('deny')))).toMatchObject({
      examples: [{ reply: '1' }],
      warnings: [expect.stringContaining('kept the 1 of 2 rows')],
    });
    expect(readStanceExamples(file(rows('disagreed'))).examples).toHaveLength(2);
  });

  test('rows without a text or a label are counted', () => {
    expect(readStanceExamples(file(`${csv}a,b,\r\n,b,none\r\n`)).warnings).toEqual([
      expect.stringContaining('skipped 2 of 3 rows'),
    ]);
  });

  test.each([
    [
      'parent,reply,stance\n"a\nb",c,none\n\nd,e,maybe',
      /set, line 5: the label "maybe" is not one of attack, support, none/,
    ],
    ['parent,reply,stance\na,"b,none', /line 2: a quotation mark/],
    ['parent,reply,stance\na,b,c,none', /line 2: 4 cells under a header of 3/],
    [`${jsonLines([example])}{"parent":`, /line 2: not valid JSON/],
    [`${jsonLines([example])}null`, /line 2: expected a JSON object/],
    [JSON.stringify([example]), /not an array/],
    [xml('<pair entailment="NONE"><t id="9"/><h id="1"/></pair>'), /line 4: .*"9"/],
    ['one,two\n1,2', /has no examples: each needs "parent", "reply" and "stance"/],
    ['', /has no examples/],
    [Buffer.from(csv, 'latin1'), /not UTF-8/],
    [gzipSync(csv).subarray(0, 30), /damaged or cut short/],
  ])('bad input %# names its cause', (content, message) => {
    expect(() => readStanceExamples(file(content))).toThrow(message);
  });

  test('a folder, a missing file and one that unpacks past the limit are refused', () => {
    expect(() => readStanceExamples(scratchFolder())).toThrow(/not a file/);
    expect(() => readStanceExamples(`${scratchFolder()}/absent`)).toThrow(/no such file/);
    const megabyte = gzipSync(Buffer.alloc(2 ** 20));
    expect(() => readStanceExamples(file(Buffer.concat(Array(65).fill(megabyte))))).toThrow(/up to 64 MiB/);
  });
});

test('sentiment labels are words, since sets number them differently', () => {
  expect(readSentimentExamples(file('text\tlabel\nGood\tpos')).examples).toMatchObject([
    { text: 'Good', sentiment: 'positive' },
  ]);
  expect(() => readSentimentExamples(file('text,label\nGood,2'))).toThrow(/line 2: the label "2"/);
});

describe('entities', () => {
  test('from CoNLL', () => {
    const lines = [
      '-DOCSTART- -X- O',
      '',
      '# id = 1',
      'Ada NNP B-PER',
      'Byron NNP I-PER',
      'Bo NNP B-person',
      'Walkman NN B-product',
      '',
      '@\tB-ORG',
      'bbc\tB-ORG',
      '#\tO',
      'Leeds\tS-LOC',
      'York\tI-ORG',
    ];
    const { examples } = readEntityExamples(file(lines.join('\r\n')));
    expect(examples.map(({ text }) => text)).toEqual(['Ada Byron Bo Walkman', '@bbc #Leeds York']);
    expect(examples.map(namesIn)).toEqual([
      ['Ada Byron: person', 'Bo: person'],
      ['@bbc: organisation', '#Leeds: place', 'York: organisation'],
    ]);
  });

  test('from JSON Lines', () => {
    const example = { text: 'In Leeds', entities: [{ start: 3, end: 8, type: 'place' }] };
    expect(readEntityExamples(file(jsonLines([example]))).examples).toEqual([example]);
    expect(() => readEntityExamples(file(jsonLines([{ ...example, text: 'In' }])))).toThrow(
      /line 1: each entity needs/,
    );
  });

  test('texts that run together past the limit are refused', () => {
    expect(() => readEntityExamples(file('word O\n'.repeat(30_000)))).toThrow(/line 20001: .*empty line/);
  });

  test('a line without a tag is named', () => {
    expect(() => readEntityExamples(file('Ada B-PER\nwrote code'))).toThrow(
      /line 2: expected a token and a tag/,
    );
  });
});
