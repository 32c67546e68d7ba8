import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { forget } from '../../../src/dataset/forget.ts';
import { markDigest } from '../../../src/model/marks.ts';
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

    test('keeps apart two tables that number their rows alike, also once an author is forgotten', async () => {
      const data = await open();
      await data.write([post(1, '@ada', { text: 'rain' })], { pseudonymize });
      await forget(data.dataset, '@ada');
      await data.write([post(1, '@bo', { text: 'sun' }), post(1, '@ada', { text: 'rain' })]);
      await data.write([post(1, '7', { text: 'a longer wind' })]);
      expect((await data.all('post')).map(({ text }) => text).sort()).toEqual(['a longer wind', 'sun']);
    });

    test('does not take real ids of 24 hex digits for pseudonyms', async () => {
      const data = await open();
      await data.write(records, { pseudonymize });
      const [first, second, author] = ['a', 'b', 'c'].map((digit) => digit.repeat(24));
      await data.write([
        post(first, author, { text: 'write to ada@example.org' }),
        post(second, author, { text: 'hello @ada' }),
      ]);
      expect(JSON.stringify(await data.contents())).not.toMatch(/example\.org|a{24}|c{24}/);
    });

    test('begins with a pseudonymous export that does not say so, as version 0.1 wrote them', async () => {
      const data = await open();
      await data.write(records, { pseudonymize });
      const contents = await data.contents();
      const lines = readFileSync(await data.export(), 'utf8')
        .trim()
        .split('\n')
        .slice(1);
      const unmarked = lines.map((line) => ({ ...JSON.parse(line), pseudonymKey: undefined }));
      const restored = await open();
      await restored.write(unmarked);
      await restored.write(records);
      await restored.write(unmarked, { pseudonymize });
      expect(await restored.contents()).toEqual(contents);
    });

    test('obeys marks of real names that come with the data, and warns of those that come after it', async () => {
      const mark = { type: 'mark', digest: markDigest('user', 'x:ada-id') };
      const data = await open();
      expect(await data.write([...records, mark], { pseudonymize })).toMatchObject({ warnings: [] });
      expect(await data.all('user')).toHaveLength(1);
      expect((await data.write([mark])).warnings).toEqual([expect.stringContaining('name real ids')]);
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
