import { expect, test } from 'vitest';
import { corpusFromFiles, inspectFiles } from '../../../src/dataset/files.ts';
import { posts } from '../../../src/index.ts';
import { scratchFile } from '../../support/files.ts';

const table = (...rows) => scratchFile('posts.csv', ['id,user,text', ...rows].join('\n'));
const mergeWarnings = async (paths, options) =>
  (await inspectFiles(paths, options)).files.flatMap(({ warnings }) =>
    warnings.filter((text) => /share an id/.test(text)),
  );

test('a repost does not turn another author’s post with its row number into a repost', async () => {
  for (const reposter of ['al', 'bo', 'di', 'ed']) {
    const corpus = await corpusFromFiles([
      table('1,ada,Snow in May'),
      table(`1,${reposter},RT @cy: Hail in June`),
    ]);
    const originals = posts(corpus, {}).results.map(({ author, text }) => `${author.handle}: ${text}`);
    expect(originals.sort()).toEqual(['ada: Snow in May', 'cy: Hail in June']);
  }
});

test('warns when one author’s rows share a number and differ in text, and not of a repeat or a cut copy', async () => {
  const first = table('1,ada,Snow in May is rare here');
  const other = table('1,Ada,The river has frozen');
  expect(await mergeWarnings([first, other])).toHaveLength(1);
  expect(await mergeWarnings([first, first, table('1,ada,Snow in May is ra…')])).toEqual([]);
  expect((await inspectFiles([first, other], { map: ['unused=id'] })).posts).toBe(2);
});
