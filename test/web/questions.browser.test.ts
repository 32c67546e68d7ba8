// From a question to a report, on a debate with two camps and a campaign.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { DEBATE, generate } from '../../seed/generate.ts';
import { panel, settled, soon, useChromium } from '../support/chromium.ts';
import { serveRecords } from '../support/service.ts';
import { post, serve } from './support.ts';

const open = useChromium();
let debate;
beforeAll(async () => {
  debate = await serveRecords([...generate(DEBATE)]);
});
afterAll(() => debate.close());

const api = async (route, query = {}) =>
  (await debate.call(`/v1${route}?${new URLSearchParams(query)}`)).body;
const handlesOf = (users) => users.map(({ handle }) => `@${handle}`);
const names = (page, title) => () => panel(page, title).locator('.name').allTextContents();
const queryOf = (page) => Object.fromEntries(new URL(page.url()).searchParams);

async function search(page, text) {
  await page.getByRole('combobox', { name: 'Search' }).fill(text);
  await page.keyboard.press('Enter');
}

it('opens a query as a topic, picks dates by dragging, and keeps both in other views and the report', async () => {
  const match = 'lane* OR "the road"';
  const topic = `/topics/${encodeURIComponent(match)}`;
  const page = await open(debate, '/trends');
  await search(page, match);
  const terms = (await api(`${topic}/terms`)).results.map(({ term }) => term);
  expect(terms).not.toEqual([]);
  await soon(names(page, 'Terms')).toEqual(terms);

  const steps = (await api('/timeline', { match, step: 'auto' })).results;
  const busy = steps.flatMap(({ posts }, at) => (posts > 0 ? at : []));
  const columns = page.locator('.timeline [aria-label=rect]').last().locator('rect');
  await columns.nth(busy[9]).dragTo(columns.nth(busy[2]));
  await page.waitForURL(/until=/);
  const filter = queryOf(page);
  const dates = { since: filter.since, until: filter.until };
  const times = Object.values(dates).map((time) => new Date(`${time}Z`).toISOString());
  expect(times).toEqual([steps[busy[2]].start, steps[busy[9] + 1].start]);
  await soon(names(page, 'Influencers')).toEqual(
    handlesOf((await api(`${topic}/influencers`, dates)).results),
  );
  await soon(() => panel(page, 'Posts').locator('.post-text').allTextContents()).toEqual(
    (await api('/posts', { ...filter, limit: 5 })).results.map(({ text }) => text),
  );

  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Report' }).click(),
  ]);
  expect(file.suggestedFilename()).toBe('lane-or-the-road-report.html');
  expect(readFileSync(await file.path(), 'utf8')).toContain(`--since ${dates.since} --until ${dates.until}`);

  const asked = [];
  page.on('request', (request) => request.url().includes('/v1/') && asked.push(new URL(request.url())));
  for (const name of [
    'Overview',
    'Topics',
    'Trends',
    'Discussions',
    'People',
    'Communities',
    'Coordination',
    'Cascades',
  ]) {
    await page.getByRole('navigation').getByRole('link', { name }).click();
    await settled(page);
    expect(queryOf(page), name).toEqual({ match, ...dates });
  }
  const unfiltered = asked.filter(({ searchParams }) =>
    Object.entries(filter).some(([name, value]) => searchParams.get(name) !== value),
  );
  expect(new Set(unfiltered.map(({ pathname }) => pathname))).toEqual(new Set(['/v1/summary']));
  await page.getByRole('button', { name: 'Clear the filter' }).click();
  await page.waitForURL('/cascades');
});

it('filters a view by a query, a language and a network, and points at the mistake in a query', async () => {
  const page = await open(
    await serve([
      post('1', 'Rain today', { urls: ['https://example.org/a'], likes: 4 }),
      post('2', 'Rain mañana', { lang: 'es', urls: ['https://example.org/b'], likes: 2 }),
      post('3', 'Rain again', { platform: 'bluesky' }),
      post('4', 'Sun'),
    ]),
    '/',
  );
  const figures = () => page.locator('.figures dd').first().textContent();
  await panel(page, 'Themes').waitFor();
  await page.getByRole('combobox', { name: 'Search' }).fill('rain');
  await page.getByRole('option', { name: 'filter this view' }).click();
  await soon(figures).toBe('3');
  await page.getByLabel('Language').selectOption('English');
  await soon(figures).toBe('2');
  await page.getByLabel('Network').selectOption('Bluesky');
  await soon(figures).toBe('1');

  await page.goto('/topics/rain');
  await page.getByLabel('Group by').selectOption('domain');
  await soon(names(page, 'Top links')).toEqual(['example.org']);
  expect(await page.getByRole('link', { name: 'On X' }).first().getAttribute('href')).toBe(
    'https://x.com/i/status/1',
  );
  await panel(page, 'Top links').getByText('The data gives no reposts').waitFor();
  await search(page, 'rain (sun');
  expect(await page.getByRole('alert').locator('pre').textContent()).toBe('  rain (sun\n       ^');
});

it('colours the communities, and picks one out', async () => {
  const page = await open(debate, '/communities?polarization=true');
  const { results } = await api('/communities', { leaders: 3 });
  await soon(() => page.locator('.leaders a').allTextContents()).toEqual(
    handlesOf(results.flatMap(({ leaders }) => leaders)),
  );
  const dotsIn = (colour) => () => page.locator(`.network circle[fill="var(--${colour})"]`).count();
  await soon(dotsIn('series-1')).toBe(results[0].size);
  await page.getByRole('button', { name: 'Community 2' }).click();
  await soon(dotsIn('series-1')).toBe(0);
  expect(await dotsIn('series-2')()).toBe(results[1].size);
  await panel(page, 'Polarization').getByText('Polarized.', { exact: true }).waitFor();
});

it('shows who acted together and when, and discounts them in a ranking', async () => {
  const page = await open(debate, '/coordination');
  const [{ accounts, evidence }] = (await api('/coordination')).results;
  await soon(() => panel(page, 'Group 1').locator('.chips a').allTextContents()).toEqual(handlesOf(accounts));
  const { posts, start, end } = evidence[0];
  expect(await page.locator('.sequence').first().locator('li').last().textContent()).toBe(
    `@${posts.at(-1).author.handle} +${Math.round((Date.parse(end) - Date.parse(start)) / 1000)} s`,
  );
  const boosted = `@${evidence[0].original.author.handle}`;
  await soon(names(page, 'Influencers')).toContain(boosted);
  await page.getByLabel('Discount accounts that acted together').check();
  await page.getByText(`${boosted} fell from`).waitFor();
  expect(await names(page, 'Influencers')()).not.toContain(boosted);
});

it('leads from the largest cascade to its tree', async () => {
  const page = await open(debate, '/cascades');
  const [{ size }] = (await api('/cascades')).results;
  await panel(page, 'Most passed on').getByRole('link').first().click();
  await soon(() => page.locator('.cascade circle').count()).toBe(size);
  expect((await page.locator('.cascade path').getAttribute('d')).match(/M/g)).toHaveLength(size - 1);
});

it('leaves room for every digit of a chart’s axis', async () => {
  const service = await serve([post('1', '#rain')]);
  const { body } = await service.call('/v1/trends');
  for (const step of body.results[0].history) step.count = 1_234_567;
  const page = await open(service, '/data');
  const stream = `data: ${JSON.stringify({ ...body, streams: [] })}\n\n`;
  await page.route('**/v1/trends/stream*', (route) => route.fulfill({ body: stream }));
  await page.goto('/trends');
  const label = await page.locator('.chart').getByText('1,000,000').boundingBox();
  expect(label.x).toBeGreaterThanOrEqual((await page.locator('.chart').boundingBox()).x);
});
