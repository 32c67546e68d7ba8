import { describe, expect, it } from 'vitest';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { DistinctCounter } from '../../src/dataset/distinct-counter.ts';
import { corpusFromFiles, importFiles, inspectFiles } from '../../src/dataset/files.ts';
import { MemoryDataset } from '../../src/dataset/memory-dataset.ts';
import { hashOf } from '../../src/model/hash.ts';
import { runCli } from '../support/cli.ts';
import { jsonLines, scratchFile } from '../support/files.ts';

const TABLE = `id,user_id,screen_name,text
1,7,ada,#Rain https://example.org/p?utm_source=a
2,8,bo,#RAIN @ADA https://example.org/p?utm_source=b
2,8,bo,#RAIN @ADA https://example.org/p?utm_source=b
3,7,ada,RT @cy: #rain https://example.org/p?id=2
4,too,few
`;

describe('inspecting files', () => {
  it('counts distinct things, as the corpus does', async () => {
    const paths = [scratchFile('posts', TABLE), scratchFile('follows', '7 8\n7 8\n8 9\n')];
    const { files, ...counts } = await inspectFiles(paths);
    expect(counts).toEqual({
      posts: 3,
      reposts: 1,
      context: 1,
      users: 4,
      hashtags: 1,
      urls: 2,
      follows: 2,
      skipped: 1,
    });
    expect(files[0]).toMatchObject({ rows: 5, posts: 3, skipped: 1 });
    const { users, hashtags, urls } = await corpusFromFiles(paths);
    expect([users.count, hashtags.count, urls.count]).toEqual([4, 1, 2]);
  });

  it('prints counts and notes as results, and skipped rows as warnings', async () => {
    const path = scratchFile('posts', TABLE);
    const { code, stdout, stderr } = await runCli(['inspect', path]);
    expect(code).toBe(0);
    expect(stdout).toMatch(/rows that repeat a post: 1\n.*3 posts, 1 reposts/s);
    expect(stderr).toContain(`${path}:6: skipped: expected 4 cells`);
  });

  it('counts exactly after its memory has run over', () => {
    const counter = new DistinctCounter(1024);
    for (let value = 0; value < 5000; value++)
      counter.add(hashOf(`x:${(value * 7) % 3000}`), value < 4000 ? 1 : 2);
    const { all, having } = counter.count();
    expect([all, having(1), having(2), having(3)]).toEqual([3000, 3000, 1000, 1000]);
  });
});

describe('importing files', () => {
  it('keeps the good files when another fails, and says so', async () => {
    const dataset = new MemoryDataset(corpusFromRecords([]));
    const paths = [
      scratchFile('bad', 'a;b;c\n'),
      scratchFile('good', jsonLines([{ type: 'post', id: '1' }])),
    ];
    await expect(importFiles(dataset, paths)).rejects.toThrow(
      /bad: its columns.*could be read was imported/s,
    );
    expect((await dataset.current()).corpus.posts.count).toBe(1);
  });
});
