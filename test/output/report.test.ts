import { execFileSync } from 'node:child_process';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, it, onTestFinished, vi } from 'vitest';
import { DEBATE, generate } from '../../seed/generate.ts';
import { communities } from '../../src/analyses/communities/index.ts';
import { coordination } from '../../src/analyses/coordination/index.ts';
import { influencers } from '../../src/analyses/topics/index.ts';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { FilesDataset } from '../../src/dataset/files-dataset.ts';
import { topicReport } from '../../src/output/report/index.ts';
import { reportOn } from '../../src/output/report/report.ts';
import { jsonLines, scratchFile, scratchFolder } from '../support/files.ts';
import { serveRecords } from '../support/service.ts';

const post = (id, text, more = {}) => ({
  type: 'post',
  id,
  authorId: `u${id}`,
  createdAt: '2024-05-01T12:00:00Z',
  text,
  ...more,
});
const all = (tag, within) => DomUtils.getElementsByTagName(tag, within);
const textsOf = (tag, within) => all(tag, within).map(DomUtils.textContent);

function read({ html }) {
  const page = parseDocument(html);
  const sections = Object.fromEntries(
    all('section', page).map((section) => [textsOf('h2', section)[0], section]),
  );
  return {
    page,
    sections,
    textOf: (title) => DomUtils.textContent(sections[title]),
    links: all('a', page).map(({ attribs }) => attribs.href),
  };
}

it('gives the figures of the analyses, and ends with its data, gaps, warnings and command', () => {
  const corpus = corpusFromRecords([...generate(DEBATE)]);
  const options = { tag: 'BikeLanes', since: '2024-05-02', discount: 'coordinated' };
  const { sections, textOf } = read(topicReport(corpus, options));
  expect(Object.keys(sections).join()).toBe(
    'Timeline,Leaders,Links,Terms,Communities,Coordination,Posts,Data,Gaps,Warnings,To make it again',
  );
  const column = (title, at) =>
    all('tr', sections[title])
      .slice(1)
      .map((row) => textsOf('td', row)[at]);
  expect(column('Leaders', 1)).toEqual(
    influencers(corpus, options).results.map(({ handle }) => `@${handle}`),
  );
  const own = { match: '#bikelanes', since: options.since };
  expect(column('Communities', 1)).toEqual(
    communities(corpus, { ...own, limit: 6 }).results.map(({ size }) => `${size}`),
  );
  const [{ size, jointActions }] = coordination(corpus, own).results;
  expect(textOf('Coordination')).toContain(`${size} accounts acted together ${jointActions} times`);
  expect(textOf('Data')).toContain('all invented');
});

it('counts a topic within the filter, and tells what the data lacks', () => {
  const corpus = corpusFromRecords([
    post('1', 'Rain', { reposts: 40 }),
    post('2', undefined, { repostOf: '1' }),
    post('3', 'Snow', { replyTo: '99', createdAt: '2024-05-20T08:00:00Z', authorId: 'u1' }),
    post('4', 'Rain and hail', { createdAt: '2024-05-01T15:00:00Z' }),
    post('5', 'Snow', { createdAt: undefined }),
  ]);
  const report = topicReport(corpus, { tag: 'rain OR snow', match: '-hail' });
  const { page, textOf } = read(report);
  expect(textsOf('dd', page)).toEqual(['3', '1', '3']);
  expect(textOf('Gaps')).toContain(
    'on any topic was collected from between 1 May 2024, 15:00 UTC and 20 May 2024, 08:00 UTC',
  );
  expect(textOf('Gaps')).toContain('report 40 reposts, and the data holds 1');
  expect(textOf('Gaps')).toContain('not in the data: 1');
  expect(textOf('Warnings')).toContain('Timeline: Posts with no time');
  expect(read(topicReport(corpus, { tag: 'rain', since: '2030-01-01' })).textOf('Warnings')).toContain(
    'passes the filters',
  );
});

it('charts the busy stretch again when a stray post flattens the timeline', () => {
  const burst = Array.from({ length: 30 }, (_, minute) =>
    post(`${minute}`, 'Rain', { createdAt: new Date(Date.UTC(2024, 4, 1, 0, minute)).toISOString() }),
  );
  const columnsOf = (records) =>
    all('svg', read(topicReport(corpusFromRecords(records), { tag: 'rain' })).sections.Timeline).map(
      (chart) => all('rect', chart).length,
    );
  expect(columnsOf(burst)).toEqual([30]);
  expect(columnsOf([...burst, post('old', 'Rain', { createdAt: '2020-01-01T00:00:00Z' })])).toEqual([2, 29]);
});

it('keeps text as text, and asks nothing of any host', () => {
  const markup = '</title></p><script>alert(1)</script><img src=x>&amp;';
  const urls = ['javascript:alert(2)', 'https://example.org/?a="><b>'];
  const corpus = corpusFromRecords([
    { type: 'user', id: 'u1', handle: '<b>ada</b>' },
    post('1', `rain ${markup}\u001b[2J`, { urls, likes: 1 }),
  ]);
  const report = topicReport(corpus, { tag: `rain OR "${markup}"` });
  const { page, links, textOf } = read(report);
  expect(['script', 'img', 'b', 'link', 'iframe'].flatMap((tag) => all(tag, page))).toEqual([]);
  expect(textOf('Posts')).toContain(`rain ${markup}`);
  expect(textOf('Leaders')).toContain('@<b>ada</b>');
  expect(links.map((link) => new URL(link).host)).toEqual(['example.org', 'x.com']);
  expect(report.html).not.toContain('\u001b');
});

it.skipIf(process.platform === 'win32')(
  'gives a command that a shell splits into the same words',
  async () => {
    const file = scratchFile("it's $HOME.jsonl", `${jsonLines([post('1', 'rain')])}{broken\n`);
    const tag = '-snow OR "it\'s $(id) `id`"';
    const dataset = await FilesDataset.read([file], { timezone: 'Europe/Madrid' });
    const { page, textOf } = read(
      await reportOn(dataset, { tag, match: '-Vaccine', weights: [1, 0, 0] }, { output: 'a b.html' }),
    );
    const words = execFileSync('sh', ['-c', `printf '%s\\n' ${textsOf('pre', page)}`], { encoding: 'utf8' });
    expect(words.trimEnd().replaceAll('\n', '|')).toBe(
      `swaygraph|report| ${tag}|--weights|1,0,0|--match=-Vaccine|--output|a b.html|--timezone|Europe/Madrid|--from|${file}`,
    );
    expect(textOf('Warnings')).toContain('1 row could not be read');
  },
);

it('names nobody under pseudonyms, by a link or by a source', async () => {
  vi.stubEnv('SWAYGRAPH_HOME', scratchFolder());
  onTestFinished(vi.unstubAllEnvs);
  const urls = [
    'https://x.com/lovelace/status/1234567',
    'https://example.org/rain',
    'https://lovelace.example/',
  ];
  const records = [
    { type: 'user', id: '7654321', handle: 'lovelace', name: 'Ada' },
    post('1234567', `#rain, says @babbage ${urls[0]}`, { authorId: '7654321', urls, likes: 2 }),
    post('2', '#rain', { authorId: '7654321', urls }),
    post('3', '#rain', { urls: urls.slice(0, 2) }),
  ];
  const file = scratchFile('posts.jsonl', `${jsonLines(records)}{"type":"lovelace"}\n`);
  const dataset = await FilesDataset.read([file], { pseudonymize: true });
  await dataset.write([[{ type: 'user', key: 'x:9' }]], { source: 'babbage.zip' });
  const report = await reportOn(dataset, { tag: 'rain' });
  expect(report.html).not.toMatch(/lovelace|babbage|1234567|7654321/i);
  expect(read(report).links).toEqual([urls[1]]);
  expect(read(report).textOf('To make it again')).toContain('--pseudonymize');
});

it('is served as a page, and refuses an unknown topic and a wrong option', async () => {
  const { call, close } = await serveRecords([post('1', '#rain')]);
  onTestFinished(close);
  const { headers, body } = await call('/v1/topics/rain/report?group=domain');
  expect(headers.get('content-type')).toBe('text/html; charset=utf-8');
  expect(body).toContain('swaygraph report rain --group domain');
  expect((await call('/v1/topics/raim/report')).status).toBe(404);
  expect((await call('/v1/topics/rain/report?output=a.html')).status).toBe(400);
});
