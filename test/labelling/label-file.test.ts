import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { corpusFromFiles } from '../../src/dataset/files.ts';
import { labelPosts } from '../../src/labelling/label.ts';
import { openLabelFile } from '../../src/labelling/label-file.ts';
import { jsonLines, scratchFile, scratchFolder } from '../support/files.ts';
import { mockLlm, THREADS } from './support.ts';

test('a file of labels goes on after a line that was cut short, and no other file is written to', async () => {
  const { options } = await mockLlm();
  const posts = scratchFile('posts.jsonl', jsonLines(THREADS));
  const path = join(scratchFolder(), 'labels.jsonl');
  await labelPosts(corpusFromRecords(THREADS), (await openLabelFile(path)).store, 'stance', {
    ...options,
    thread: '1',
  });
  appendFileSync(path, '{"type":"label","po');
  const { store, hasLabels } = await openLabelFile(path);
  expect(hasLabels).toBe(true);
  const resume = async () => labelPosts(await corpusFromFiles([posts, path]), store, 'stance', options);
  expect(await resume()).toMatchObject({ kept: 3, labelled: 1 });
  expect(await resume()).toMatchObject({ kept: 4, labelled: 0 });
  await expect(openLabelFile(posts)).rejects.toThrow(/holds something else/);
  expect(readFileSync(posts, 'utf8')).toBe(jsonLines(THREADS));
});
