import { strToU8, zipSync } from 'fflate';
import { expect, it, onTestFinished } from 'vitest';
import { addBrowser } from '../../src/store/local/browser.ts';
import { ANY_PORTS, stopLocalServer } from '../../src/store/local/server.ts';
import { runCliJson } from '../support/cli.ts';
import { scratchFile, scratchFolder } from '../support/files.ts';

it('adds Browser to a local server, whose status then links to it', { timeout: 180_000 }, async () => {
  const home = scratchFolder();
  onTestFinished(() => stopLocalServer(home), 60_000);
  const standIn = zipSync({ browser: { 'index.html': strToU8('<title>Stand-in</title>') } });
  await addBrowser(home, scratchFile('browser.jar', standIn), { ports: ANY_PORTS });

  const env = { NEO4J_URI: '', SWAYGRAPH_HOME: home, SWAYGRAPH_BROWSER_URL: '' };
  const { browser, uri, password } = await runCliJson(['db', 'status'], { env });
  expect(new URL(browser).searchParams.get('dbms')).toBe(uri.replace('//', '//neo4j@'));
  expect(browser).not.toContain(password);
  expect(await (await fetch(browser)).text()).toContain('Stand-in');
});
