import { expect, it } from 'vitest';
import { RELOADING } from '../../src/model/client-contract.ts';
import { panel, soon, useChromium } from '../support/chromium.ts';
import { post, serve } from './support.ts';

const open = useChromium();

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

it('asks again when the answer after a correction is still from the older graph', async () => {
  const service = await serve([
    post('1', 'It will rain'),
    post('2', 'No', { replyTo: '1', stance: 'attack' }),
  ]);
  const page = await open(service, '/discussions/1');
  const older = (await service.call('/v1/discussions/1')).body;
  await page.getByText('It falls').waitFor();
  const warnings = [RELOADING];
  await page.route('**/v1/discussions/1', (route) => route.fulfill({ json: { ...older, warnings } }), {
    times: 1,
  });
  await page.getByRole('button', { name: 'Neither' }).click();

  await page.getByText('It stands').waitFor();
});
