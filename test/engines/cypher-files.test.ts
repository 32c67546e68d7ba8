import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { generatedFile } from '../../src/engines/cypher/parts.ts';
import { packageFile } from '../../src/runtime/package-files.ts';
import { cypherFile } from '../../src/store/statements.ts';

const namesIn = (folder) =>
  readdirSync(packageFile(folder))
    .filter((file) => file.endsWith('.cypher'))
    .map((file) => basename(file, '.cypher'));

test.each(namesIn('cypher/templates'))('%s.cypher is current; else `npm run cypher`', (name) => {
  expect(cypherFile(name)).toBe(generatedFile(name));
  expect(cypherFile(name)).not.toMatch(/\{\{|undefined/);
});

test('no generated file has lost its template', () => {
  const generated = namesIn('cypher').filter((name) => cypherFile(name).startsWith('// Generated'));
  expect(generated.sort()).toEqual(namesIn('cypher/templates').sort());
});
