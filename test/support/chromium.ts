import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeEach, expect, onTestFinished } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const FLAGS = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // WebGL on a machine without a graphics card.
  '--enable-unsafe-swiftshader',
];
const ABSENT = 'Chromium is not on PATH. Install it, or name it in SWAYGRAPH_CHROMIUM.';
const PATIENCE_MS = 30_000;

const executablePath =
  process.env.SWAYGRAPH_CHROMIUM ||
  process.env.PATH.split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

/**
 * Returns `open(service, path)`, which gives a page. Its test fails if the page throws, opens an alert or asks
 * anything of another origin. Without Chromium the tests are skipped, except in CI.
 */
export function useChromium() {
  let launching;
  beforeEach(({ skip }) => {
    if (!executablePath && process.env.CI) throw new Error(ABSENT);
    skip(!executablePath, ABSENT);
  });
  afterAll(async () => (await launching)?.close());

  return async function open(service, path, { webGl = false, ...options } = {}) {
    launching ??= chromium.launch({ executablePath, args: FLAGS });
    const context = await (await launching).newContext({ baseURL: service.url, ...options });
    context.setDefaultTimeout(PATIENCE_MS);
    // Emulated WebGL takes seconds to start, so only the tests that are about it get it.
    if (!webGl) await context.addInitScript(withoutWebGl);
    const page = await context.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('dialog', (dialog) => faults.push(`alert: ${dialog.message()}`) && dialog.dismiss());
    page.on('console', (line) => line.text().includes('Content Security Policy') && faults.push(line.text()));
    page.on(
      'request',
      (request) => new URL(request.url()).origin === service.url || faults.push(request.url()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(path);
    return page;
  };
}

function withoutWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind === '2d' ? getContext.call(this, kind, ...rest) : null;
  };
}

export function panel(page, name) {
  return page.getByRole('region', { name, exact: true });
}

/** `expect`, asked again until the page has caught up. */
export function soon(read) {
  return expect.poll(read, { timeout: PATIENCE_MS });
}

/** Resolves once no panel is loading. */
export async function settled(page) {
  await page.locator('.panel').first().waitFor();
  await soon(() => page.locator('[aria-busy=true], .loading').count()).toBe(0);
}

export async function downloadedCsv(page, title) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    panel(page, title).getByRole('button', { name: 'CSV' }).click(),
  ]);
  const text = Buffer.concat(await (await download.createReadStream()).toArray()).toString();
  return { name: download.suggestedFilename(), text };
}
