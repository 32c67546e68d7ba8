import { expect, it, onTestFinished, vi } from 'vitest';
import { minutesAgo, useOwnEnvironment } from '../live/collect/support.ts';
import { panel, settled, useChromium } from '../support/chromium.ts';
import { jsonLines } from '../support/files.ts';
import { useNeo4j } from '../support/neo4j.ts';
import { blueskyView, mockBlueskySearch } from '../support/networks/bluesky.ts';
import { Reply, range } from '../support/networks/mock.ts';
import { serveStore } from '../support/service.ts';
import { post, serve } from './support.ts';

const open = useChromium();
const neo4j = useNeo4j({ clearEach: false });
useOwnEnvironment();

const storedPosts = async (service) => (await service.call('/v1/posts')).body.results;

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, text] of entries) transfer.items.add(new File([text], name));
    return transfer;
  }, Object.entries(files));
  await page.locator('.drop-zone').dispatchEvent('drop', { dataTransfer });
}

it('takes dropped files one by one, reports on each, and shows the new data', async () => {
  const page = await open(await serve([]), '/');
  await page.getByText('Nothing yet').waitFor();
  await drop(page, {
    'rain.jsonl': `${jsonLines([post('1', '#rain'), post('2', '#rain')])}{broken\n`,
    'empty.csv': '',
  });
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  const second = page.getByRole('dialog', { name: 'Import empty.csv?' });
  expect(await second.getByRole('alert').textContent()).toMatch(/^empty\.csv: /);
  expect(await second.getByRole('button', { name: 'Import' }).isDisabled()).toBe(true);
  await page.getByText('Imported 2 posts, 2 users and 1 hashtag').waitFor();
  await panel(page, 'Loaded data').getByText('2 posts and 2 users').waitFor();
  await second.getByRole('button', { name: 'Cancel' }).click();
  await page.getByText('Line 3:').waitFor();
});

it('stores a table only once its columns are agreed, and undoes that', async () => {
  await neo4j.clear();
  const service = await serveStore(neo4j.store);
  onTestFinished(service.close);
  const page = await open(service, '/data', { viewport: { width: 360, height: 740 } });
  await page.getByRole('link', { name: 'Study: default' }).waitFor();
  await drop(page, { 'posts.csv': 'Wer;Was, genau;Wann;likes\nada;Hi #rain;2024-05-01 12:00;3\n' });
  await page.getByLabel('Wer').selectOption('handle');
  await page.getByLabel('Was, genau').selectOption('text');
  await page.getByLabel('Wann').selectOption('createdAt');
  await page.getByLabel('likes', { exact: true }).selectOption('reposts');
  await page.getByLabel('Times without a zone').selectOption('Europe/Madrid');
  await page.getByText('1 May 2024, 10:00 UTC').waitFor();
  expect(await storedPosts(service)).toEqual([]);

  await page.getByRole('button', { name: 'Import' }).click();
  await panel(page, 'Loaded data').getByText('1 post and 1 user').waitFor();
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await storedPosts(service)).toMatchObject([
    {
      author: { handle: 'ada' },
      text: 'Hi #rain',
      createdAt: '2024-05-01T10:00:00.000Z',
      likes: 0,
      reposts: 3,
    },
  ]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await page.getByRole('button', { name: 'Remove what only it brought' }).click();
  await page.getByText('Removed 1 post').waitFor();
  await panel(page, 'Loaded data').getByText('The data holds no posts').waitFor();
  expect(await storedPosts(service)).toEqual([]);
});

it('collects into an empty study, goes on in another view, and keeps what it has when stopped', async () => {
  const before = ({ number, query }) =>
    number === 2 && query.has('q') && new Reply(429, {}, { 'Retry-After': '600' });
  const network = await mockBlueskySearch(
    range(1, 15).map((id) => blueskyView(id, minutesAgo(id))),
    { before },
  );
  vi.stubEnv('BLUESKY_API_URL', network.address);
  const service = await serve([]);
  const page = await open(service, '/');
  await page.getByLabel('Posts that match').fill('rain');
  expect(await page.getByLabel('Collect from').locator('option').allTextContents()).toEqual([
    'Bluesky',
    'Mastodon',
    'Reddit',
  ]);
  await page.getByRole('button', { name: 'Collect' }).click();
  await page.getByText(/10 posts of at most 2,000.*Waiting 10 minutes/).waitFor();

  await page.getByRole('link', { name: 'People' }).click();
  await page.getByRole('link', { name: 'collecting' }).click();
  await page.getByRole('button', { name: 'Stop' }).click();
  await page.getByText('Collected 10 posts and 1 user').waitFor();
  await page.getByRole('button', { name: 'Collect' }).click();
  await page.getByText('The network gave no more').waitFor();
  await panel(page, 'Loaded data').getByText('15 posts').waitFor();
});

it('offers nothing that writes to a caller who may only read', async () => {
  const records = [post('1', 'It will rain'), post('2', 'No', { replyTo: '1', stance: 'attack' })];
  const page = await open(await serve(records, { readOnly: true }), '/');
  for (const view of ['/', '/data', '/discussions/1']) {
    await page.goto(view);
    await page.getByRole('link', { name: 'read-only' }).waitFor();
    await settled(page);
    expect(await page.locator('.drop-zone, form, .segments').count(), view).toBe(0);
  }
});
