import { readdirSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { addBrowser } from '../../src/store/local/browser.ts';
import { scratchFile, scratchFolder } from '../support/files.ts';

it.each([
  ['a missing file', () => `${scratchFolder()}/absent.zip`, /absent\.zip: no such file/],
  [
    'a file that is no archive',
    () => scratchFile('page.zip', '<html>'),
    /page\.zip: it is not a zip or a jar/,
  ],
  [
    'an archive of something else',
    () => scratchFile('other.jar', zipSync({ 'index.html': strToU8('') })),
    /other\.jar: it is not Neo4j Browser/,
  ],
  [
    'an archive without its folders',
    () => scratchFile('flat.zip', zipSync({ 'browser/index.html': strToU8('') })),
    /flat\.zip: it does not list its folders/,
  ],
])('refuses %s, and changes nothing', async (_, file, message) => {
  const home = scratchFolder();
  await expect(addBrowser(home, file())).rejects.toThrow(message);
  expect(readdirSync(home)).toEqual([]);
});
