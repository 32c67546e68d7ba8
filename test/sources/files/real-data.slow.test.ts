import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { describeRealData, realData } from '../../support/real-data.ts';
import { readPaths } from './read.ts';

describeRealData('real exports', () => {
  it('accounts for every record of every format', async () => {
    const listed = readFileSync(realData('sources.tsv'), 'utf8').matchAll(
      /^((?:formats|interests|reddit)\/\S+)\t([\d,]+) records/gm,
    );
    const expected = Object.fromEntries(
      Array.from(listed, ([, file, count]) => [realData(file), Number(count.replace(',', ''))]),
    );
    const { files } = await readPaths(Object.keys(expected));
    expect(files.length).toBeGreaterThan(25);
    for (const { file, rows, skipped } of files) {
      // One stream ends in half a line, and one table in half a row. Only the table's was counted.
      const cut = /stream-with-error|grammys/.test(file) ? 1 : 0;
      expect({ file, rows, skipped }).toEqual({
        file,
        rows: expected[file] + (file.includes('stream-with') ? 1 : 0),
        skipped: cut,
      });
    }
  }, 60_000);

  it('gives the same posts from the twarc CSV and its source', async () => {
    const [table, source] = await Promise.all(
      ['dfw_bro.csv', 'dfw_bro.source.jsonl'].map((name) =>
        readPaths([realData(`formats/twarc-csv/${name}`)]),
      ),
    );
    expect(table.posts).toHaveLength(30);
    for (const post of table.posts) expect(post).toEqual(source.post[post.key]);
  });

  it('finds the posts, reposts and authors of the conferences', async () => {
    const { posts } = await readPaths([realData('conferences')]);
    const authors = new Set(posts.map(({ author }) => author));
    expect([posts.length, posts.filter(({ repostOf }) => repostOf).length, authors.size]).toEqual([
      40_863, 24_632, 8098,
    ]);
  }, 60_000);
});
