import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { forget } from '../../../src/dataset/forget.ts';
import { post, user } from './support.ts';

const useKey = (key) => vi.stubEnv('SWAYGRAPH_PSEUDONYM_KEY', `${key}, of a fair length`);
const pseudonymize = true;
const records = [
  user('ada-id', 'ada', 2024, { name: 'Ada', formerHandles: ['ada_before'] }),
  post('ada-1', 'ada-id', { text: 'I am @ada', thread: 'ada-0', formerIds: ['ada-one'], forum: 'u_ada' }),
  post('bo-1', 'bo-id', { repostOf: 'bo-0', via: 'bo-2' }),
  { type: 'follow', followerId: 'bo-id', followeeId: '@ada', id: 'bo-follows' },
];

export function pseudonymsContract(open) {
  describe('a pseudonymous study', () => {
    beforeEach(() => void useKey('one key'));
    afterEach(() => vi.unstubAllEnvs());

    test('holds no real name, whether or not a later write asks for that', async () => {
      const data = await open();
      await data.write(records.slice(0, 1), { pseudonymize });
      await data.write(records);
      const contents = await data.contents();
      expect(JSON.stringify(contents)).not.toMatch(/\bada|_ada|bo-/i);
      expect(await data.write(records, { pseudonymize })).toMatchObject({ added: 0 });
      expect(await data.contents()).toEqual(contents);
      expect(await forget(data.dataset, '@ada_before')).toMatchObject({ posts: 1 });
      expect(await data.all('user')).toHaveLength(1);
    });

    test('refuses another key, and stays what it is through an export', async () => {
      const data = await open();
      await data.write(records, { pseudonymize });
      const [contents, path] = [await data.contents(), await data.export()];
      useKey('another key');
      await expect(data.dataset.checkWritable()).rejects.toThrow(/made with another key/);
      const restored = await open();
      await restored.read(path);
      await expect(restored.write(records)).rejects.toThrow(/made with another key/);
      useKey('one key');
      await restored.write(records);
      await restored.read(path, { pseudonymize });
      expect(await restored.contents()).toEqual(contents);
    });

    test('cannot begin among real names, and keeps out whoever was forgotten under theirs', async () => {
      const data = await open();
      await data.write(records);
      await expect(data.write(records, { pseudonymize })).rejects.toThrow(/holds real names/);
      await forget(data.dataset, '@ada');
      const path = await data.export();
      useKey('another key');
      const restored = await open();
      await restored.read(path, { pseudonymize });
      await restored.write([...records, post('ada-2', '@ada_before')]);
      expect(await restored.all('user')).toHaveLength(1);
      expect(await restored.all('post')).toHaveLength(3);
    });
  });
}
