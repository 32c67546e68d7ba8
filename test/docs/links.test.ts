import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../../src/runtime/package-files.ts';

const manual = readdirSync(packageFile('docs')).filter((name) => name.endsWith('.md'));
const prose = (path) => readFileSync(path, 'utf8').replace(/```.*?```/gs, '');

function anchorsOf(path) {
  return Array.from(prose(path).matchAll(/^#+ (.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test('every link in the manual leads to a page and a heading that exist', () => {
  const broken = ['README.md', ...manual.map((name) => `docs/${name}`)].flatMap((page) =>
    Array.from(prose(packageFile(page)).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g))
      .filter(([, file, anchor]) => {
        const target = packageFile(file ? join(dirname(page), file) : page);
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page', () => {
  const readme = prose(packageFile('README.md'));
  expect(manual.filter((name) => !readme.includes(`(docs/${name}`))).toEqual([]);
});
