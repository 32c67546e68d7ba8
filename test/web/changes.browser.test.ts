import { expect, it, onTestFinished, vi } from 'vitest';
import { downloadedCsv, panel, settled, soon, useChromium } from '../support/chromium.ts';
import { jsonLines } from '../support/files.ts';
import { serveRecords } from '../support/service.ts';

const open = useChromium();

async function serve(records, options) {
  const service = await serveRecords(records, options);
  onTestFinished(service.close);
  return service;
}

function post(id, text, more = {}) {
  return {
    type: 'post',
    id,
    authorId: `u${id}`,
    createdAt: '2024-05-01T12:00:00Z',
    lang: 'en',
    text,
    ...more,
  };
}

it('imports a dropped file, reports on it, and shows the new data', async () => {
  const page = await open(await serve([]), '/');
  await page.getByText('Nothing yet').waitFor();
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'rain.jsonl'));
      transfer.items.add(new File([''], 'empty.csv'));
      return transfer;
    },
    `${jsonLines([post('1', '#rain'), post('2', '#rain')])}{broken\n`,
  );
  await page.locator('.drop-zone').dispatchEvent('drop', { dataTransfer });
  await page.getByText('Imported 2 posts, 2 users and 1 hashtag').waitFor();
  await page.getByText('Line 3:').waitFor();
  expect(await page.getByRole('alert').textContent()).toMatch(/^empty\.csv: /);
  await panel(page, 'Loaded data').getByText('2 posts and 2 users').waitFor();
});

it('reorders the trends as posts arrive, with their entities and sentiment', async () => {
  const service = await serve([post('1', '#rain'), post('2', '#rain'), post('3', '#sun')]);
  const page = await open(service, '/trends');
  const ranking = () => page.locator('.top-ten :is(.name, .value)').allTextContents();
  await soon(ranking).toEqual(['#rain', '2', '#sun', '1']);
  const json = ['4', '5'].map((id) => post(id, 'What a wonderful, happy day here in London #sun'));
  await service.call('/v1/posts', { method: 'POST', json });
  await soon(ranking).toEqual(['#sun', '3', '#rain', '2']);
  const trend = panel(page, '#sun');
  expect(await trend.locator('.post mark[data-type=place]').allTextContents()).toEqual(['London', 'London']);
  expect(await trend.locator('.post [data-sentiment=positive]').count()).toBeGreaterThanOrEqual(2);
  await trend.locator('.chart svg').waitFor();
});

it('says why a post falls, and judges again when a stance is changed', async () => {
  const page = await open(
    await serve([
      post('1', 'It will rain', { weight: 2 }),
      post('2', 'It will not', { weight: 3, replyTo: '1', stance: 'attack' }),
      post('3', 'It may', { weight: 1, replyTo: '2', stance: 'attack' }),
    ]),
    '/discussions',
  );
  await page.getByRole('link', { name: 'It will rain' }).click();
  const dots = page.getByRole('listbox', { name: 'Posts' }).getByRole('option');
  const statuses = () => dots.evaluateAll((all) => all.map(({ dataset }) => dataset.status));
  const reason = () => page.locator('.reason').textContent();
  await soon(statuses).toEqual(['rejected', 'accepted', 'accepted']);
  expect(await reason()).toMatch(/^It falls/);

  const [rejected, heavy, light] = await dots.locator('.dot').evaluateAll((all) =>
    all.map((dot) =>
      getComputedStyle(dot)
        .fill.match(/-?[\d.]+/g)
        .map(Number),
    ),
  );
  // In Oklab the first number is lightness, and the third is below zero for blue.
  expect(heavy[0]).toBeLessThan(light[0]);
  expect(heavy[2]).toBeLessThan(-0.1);
  expect(Math.abs(rejected[2])).toBeLessThan(0.02);

  await page.getByRole('button', { name: 'Supports', exact: true }).click();
  await soon(statuses).toEqual(['accepted', 'accepted', 'accepted']);
  expect(await reason()).toBe('It stands: nothing attacks it.');
  await page.getByRole('listbox', { name: 'Posts' }).press('ArrowDown');
  await soon(reason).toContain('too light');
  expect(page.url()).toMatch(/\?chosen=2$/);
});

it('shows markup in the data as text, and links only to http and https', async () => {
  const text =
    '<script>alert(1)</script><img src=x onerror=alert(2)> javascript:alert(3) https://example.org/a #rain';
  const service = await serve([
    { type: 'user', id: 'u1', handle: '<b>ada</b>', name: '<script>alert(4)</script>' },
    post('1', text, { likes: 5, urls: ['javascript:alert(5)', 'https://example.org/a'] }),
    post('2', text, { replyTo: '1', stance: 'attack' }),
  ]);
  const page = await open(service, '/');
  for (const view of ['/topics/rain', '/trends', '/discussions/1', '/users/u1']) {
    await page.goto(view);
    if (view === '/topics/rain') await panel(page, 'Influencers').locator('.opener').first().click();
    await settled(page);
    expect(await page.locator('.post-text').first().textContent(), view).toBe(text);
    expect(await page.locator('main :is(script, img, b)').count(), view).toBe(0);
    const outside = await page
      .locator('main a[href]:not([href^="/"])')
      .evaluateAll((all) => all.map(({ href }) => href));
    expect(new Set(outside), view).toEqual(new Set(['https://example.org/a']));
  }
});

it('has words for no data, an unknown subject and a service that has gone', async () => {
  const page = await open(await serve([post('1', '#rain')]), '/discussions');
  await page.getByText('there are no discussions').waitFor();
  await page.goto('/topics/raim');
  await page.getByRole('alert').getByRole('link', { name: '#rain' }).click();
  await panel(page, 'Influencers').getByRole('link', { name: 'u1' }).waitFor();

  const held = [];
  await page.route('**/v1/discussions*', (route) => held.push(route));
  await page.getByRole('link', { name: 'Discussions' }).click();
  await page.getByRole('status', { name: 'Loading' }).waitFor();
  await soon(() => held.length).toBe(1);
  await held[0].abort();
  await page.getByText('The service does not answer').waitFor();
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.getByText('there are no discussions').waitFor();
});

it('asks for the token, uses it for live trends and downloads, and keeps it out of addresses', async () => {
  const page = await open(await serve([post('1', '#rain')], { token: 'sesame' }), '/trends');
  const addresses = [];
  page.on('request', (request) => addresses.push(request.url()));
  await page.getByLabel('Token').fill('barley');
  await page.keyboard.press('Enter');
  await page.getByText('That is not the token.').waitFor();
  await page.getByLabel('Token').fill('sesame');
  await page.keyboard.press('Enter');
  await panel(page, '#rain').waitFor();
  await page.reload();
  expect((await downloadedCsv(page, 'Top ten')).text).toContain('rain');
  expect(addresses.join()).toContain('/v1/trends/stream');
  expect(addresses.join()).not.toContain('sesame');
});

it('copies a view’s Cypher, and links to it in Neo4j Browser', async () => {
  const service = await serve([post('1', '#rain')]);
  const page = await open(service, '/topics/rain', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByRole('button', { name: 'Cypher' }).click();
  await page.getByText('first put the data into Neo4j').waitFor();
  await page.getByRole('button', { name: 'Copy' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  const query = await page.evaluate(() => navigator.clipboard.readText());
  expect(query).toContain("['rain']");
  await page.keyboard.press('Escape');

  vi.stubEnv('SWAYGRAPH_BROWSER_URL', `${service.url}/browser/`);
  onTestFinished(vi.unstubAllEnvs);
  await page.getByRole('button', { name: 'Cypher' }).click();
  const link = new URL(await page.getByRole('link', { name: 'Open in Neo4j Browser' }).getAttribute('href'));
  expect(Object.fromEntries(link.searchParams)).toEqual({ cmd: 'edit', arg: query });
});

it('asks again when the answer after a correction is still from the older graph', async () => {
  const service = await serve([
    post('1', 'It will rain'),
    post('2', 'No', { replyTo: '1', stance: 'attack' }),
  ]);
  const page = await open(service, '/discussions/1');
  const older = (await service.call('/v1/discussions/1')).body;
  await page.getByText('It falls').waitFor();
  const warnings = ['The graph has changed and is being loaded again.'];
  await page.route('**/v1/discussions/1', (route) => route.fulfill({ json: { ...older, warnings } }), {
    times: 1,
  });
  await page.getByRole('button', { name: 'Neither' }).click();
  await page.getByText(warnings[0]).waitFor();
  await page.getByText('It stands').waitFor();
});
