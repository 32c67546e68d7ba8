import { afterEach, describe, expect, it, vi } from 'vitest';
import { corpusFromFiles } from '../../src/dataset/files.ts';
import { forget } from '../../src/dataset/forget.ts';
import { MemoryDataset } from '../../src/dataset/memory-dataset.ts';
import { scratchFile } from '../support/files.ts';

const TABLE = 'id,user_id,screen_name,text\n1,7,Ada,a\n2,7,Ada,b\n3,8,bo,c\n';

describe('forgetting someone in a pseudonymous graph', () => {
  afterEach(() => vi.unstubAllEnvs());

  async function pseudonymous() {
    vi.stubEnv('SWAYGRAPH_PSEUDONYM_KEY', 'a key of a fair length');
    return new MemoryDataset(await corpusFromFiles([scratchFile('posts', TABLE)], { pseudonymize: true }));
  }

  it.each(['7', 'x:7', '@ada', 'ADA', 'x:@Ada'])('finds them by their real %s', async (typed) => {
    const dataset = await pseudonymous();
    expect((await forget(dataset, typed)).posts).toBe(2);
    const { posts, users } = (await dataset.current()).corpus;
    expect([posts.count, users.count]).toEqual([1, 1]);
  });

  it('finds nobody with another key', async () => {
    const dataset = await pseudonymous();
    vi.stubEnv('SWAYGRAPH_PSEUDONYM_KEY', 'quite another long key');
    await expect(forget(dataset, '@ada')).rejects.toMatchObject({ kind: 'not-found' });
  });
});

it('names the imports whose source names the person', async () => {
  const dataset = new MemoryDataset(await corpusFromFiles([scratchFile('posts', TABLE)]));
  for (const source of ['collect x api.x.com canada', 'collect x api.x.com from:Ada'])
    await dataset.write([[{ type: 'user', key: 'x:9' }]], { source });
  expect((await forget(dataset, '7')).remains).toEqual([expect.stringContaining('import 2')]);
});
