import { expect, it, onTestFinished, vi } from 'vitest';
import { downloadedCsv, panel, settled, soon, useChromium } from '../support/chromium.ts';
import { post, serve } from './support.ts';

const open = useChromium();

it('shows markup in the data as text, and links only to http and https', async () => {
  const text =
    '<script>alert(1)</script><img src=x onerror=alert(2)> javascript:alert(3) https://example.org/a #rain';
  const service = await serve([
    { type: 'user', id: 'u1', handle: '<b>ada</b>', name: '<script>alert(4)</script>' },
    post('1', text, { likes: 5, urls: ['javascript:alert(5)', 'https://example.org/a'] }),
    post('2', text, { replyTo: '1', stance: 'attack' }),
  ]);
  const page = await open(service, '/');
  for (const view of ['/topics/rain', '/trends', '/discussions/1', '/users/u1', '/cascades/1']) {
    await page.goto(view);
    if (view === '/topics/rain') await panel(page, 'Influencers').locator('.opener').first().click();
    await settled(page);
    expect(await page.locator('.post-text').first().textContent(), view).toBe(text);
    expect(await page.locator('main :is(script, img, b)').count(), view).toBe(0);
    const outside = await page
      .locator('main a[href]:not([href^="/"])')
      .evaluateAll((all) => all.map(({ href }) => href));
    expect(new Set(outside.filter((href) => !href.startsWith('https://x.com/i/status/'))), view).toEqual(
      new Set(['https://example.org/a']),
    );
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
