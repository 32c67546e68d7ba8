import { afterAll, beforeAll, expect, it } from 'vitest';
import { demoInMemory } from '../../src/dataset/demo.ts';
import { downloadedCsv, panel, settled, soon, useChromium } from '../support/chromium.ts';
import { serveDataset } from '../support/service.ts';

const open = useChromium();
let demo;
beforeAll(async () => {
  demo = await serveDataset(await demoInMemory());
});
afterAll(() => demo.close());

const api = async (route) => (await demo.call(`/v1${route}`)).body;
const handles = async (route) => (await api(route)).results.map(({ handle }) => `@${handle}`);
const names = (page, title) => () => panel(page, title).locator('.name').allTextContents();

it('shows what is loaded, and opens a topic from the map that is drawn without WebGL', async () => {
  const page = await open(demo, '/');
  const { totals } = await api('/summary');
  await soon(() => page.locator('.figures').textContent()).toContain(`Users${totals.users}`);
  await page.locator('.network a[href="/topics/sourdough"]').click();
  await soon(() => page.title()).toBe('#Sourdough · swaygraph');
  await page.goBack();
  await page.getByRole('heading', { name: 'Overview' }).waitFor();
});

it('draws the map with sigma, each hashtag where the still image has it', async () => {
  const still = await open(demo, '/');
  const dot = await still.locator('.network a[href="/topics/cycling"] circle').boundingBox();
  const frame = await still.locator('.network').boundingBox();
  const position = { x: dot.x + dot.width / 2 - frame.x, y: dot.y + dot.height / 2 - frame.y };

  const page = await open(demo, '/', { webGl: true });
  await page.locator('.network canvas').first().waitFor();
  await soon(async () => {
    await page.locator('.network').hover({ position: { ...position, x: position.x + 1 } });
    await page.locator('.network').hover({ position });
    return page.locator('.stage').evaluate((stage) => stage.style.cursor);
  }).toBe('pointer');
  await page.locator('.network').click({ position });
  await page.waitForURL('/topics/cycling');
});

it('ranks a topic as the API does, with the parts, the posts and the other methods', async () => {
  const page = await open(demo, '/topics/HeatPumps');
  const { results } = await api('/topics/heatpumps/influencers');
  await soon(names(page, 'Influencers')).toEqual(results.map(({ handle }) => `@${handle}`));
  const leader = panel(page, 'Influencers').locator('ol > li').first();
  expect(await leader.getByRole('img').getAttribute('aria-label')).toContain(
    `Likes: ${results[0].parts.likes.toFixed(3)}`,
  );
  await leader.getByRole('button').click();
  expect(await leader.locator('.post-text').allTextContents()).toEqual(
    results[0].topPosts.map(({ text }) => text),
  );

  const similar = (await api('/hashtags/heatpumps/similar')).results;
  await soon(names(page, 'Similar hashtags')).toEqual(similar.map(({ label }) => `#${label}`));
  const [{ url }] = (await api('/topics/heatpumps/urls')).results;
  expect(await panel(page, 'Top links').getByRole('link').first().getAttribute('href')).toBe(url);
  const byFollowers = await handles('/topics/heatpumps/influencers?method=followers&limit=500');
  await soon(() => page.locator('.methods tbody tr').first().locator('td').nth(3).textContent()).toBe(
    `${byFollowers.indexOf(`@${results[0].handle}`) + 1}`,
  );
});

it('keeps a topic’s settings in its address, its ranking and its CSV', async () => {
  const page = await open(demo, '/topics/heatpumps');
  await page.getByLabel('Weight of reposts').press('Home');
  await page.getByLabel('From', { exact: true }).fill('2024-05-05');
  await page.getByLabel('Preset').selectOption('thesis');
  const settings = 'weights=0%2C0.4%2C0.2&since=2024-05-05&preset=thesis';
  await page.waitForURL(`/topics/heatpumps?${settings}`);
  const ranking = await handles(`/topics/heatpumps/influencers?${settings}`);
  expect(ranking).not.toEqual(await handles('/topics/heatpumps/influencers'));
  await soon(names(page, 'Influencers')).toEqual(ranking);

  await page.reload();
  expect(await downloadedCsv(page, 'Influencers')).toEqual({
    name: 'heatpumps-influencers.csv',
    text: expect.stringContaining(await api(`/topics/heatpumps/influencers?${settings}&format=csv`)),
  });
});

it('lists the topics, and searches the hashtags', async () => {
  const page = await open(demo, '/topics');
  await panel(page, 'Groups of hashtags').getByRole('link', { name: '#rye' }).waitFor();
  await page.getByLabel('Search the hashtags').fill('sourdo');
  await soon(names(page, 'Hashtags')).toEqual(['#Sourdough']);
});

it('leads from the reach leaderboard to a user’s reach, topics, likes and suggestions', async () => {
  const page = await open(demo, '/users');
  await soon(names(page, 'Reach leaderboard')).toEqual(await handles('/reach?limit=15'));
  await panel(page, 'Reach leaderboard').getByRole('link', { name: '@levain_lu' }).click();
  const [{ byHop }] = (await api('/users/@levain_lu/reach?hops=3')).results;
  await soon(() => page.locator('.chart [aria-label=text] text').allTextContents()).toEqual(
    byHop.map(String),
  );
  await soon(names(page, 'Topics')).toContain('#Sourdough');
  await soon(names(page, 'Similar users')).toEqual(await handles('/users/@levain_lu/similar'));
  await soon(names(page, 'Suggestions')).toEqual(await handles('/users/@levain_lu/recommendations'));
});

it('finds a user by keyboard alone', async () => {
  const page = await open(demo, '/topics');
  await settled(page);
  await page.keyboard.type('/@levain');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: '@levain_lu' }).waitFor();
  await soon(() => page.evaluate(() => document.activeElement.id)).toBe('main');
});

it('fits a phone in every view, and offers each one’s Cypher', async () => {
  const [{ id }] = (await api('/discussions')).results;
  const views = [
    '/',
    '/topics',
    '/topics/rye',
    '/trends',
    '/discussions',
    `/discussions/${id}`,
    '/users',
    '/users/2',
    '/communities',
    '/coordination',
    '/cascades',
    `/cascades/${(await api('/cascades')).results[0].id}?since=2024-01-01T10:30&lang=en&match=-snow`,
  ];
  const page = await open(demo, '/', { viewport: { width: 360, height: 740 } });
  for (const view of views) {
    await page.goto(view);
    await settled(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBe(360);
    await page.getByRole('button', { name: 'Cypher' }).click();
    expect(await page.getByLabel('Cypher query').inputValue(), view).toMatch(/^[^$]+RETURN path[^$]*$/);
  }
});

it('follows the system’s theme until one is chosen', async () => {
  const page = await open(demo, '/topics', { colorScheme: 'dark' });
  const scheme = () => page.evaluate(() => getComputedStyle(document.body).colorScheme);
  expect(await scheme()).toBe('dark');
  await page.getByRole('button', { name: 'Switch to the light theme' }).click();
  await page.reload();
  expect(await scheme()).toBe('light');
});
