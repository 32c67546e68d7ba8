import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { forget } from '../../../src/dataset/forget.ts';
import { during, post, user } from './support.ts';

const keysOf = async (data) => (await data.contents()).map(({ key }) => key);
const follow = (id) => ({ type: 'follow', followerId: '1', followeeId: '2', id });
const unfollow = (id, fields) => ({ type: 'delete', target: 'follow', id, ...fields });

export function deletesContract(open) {
  test('someone forgotten by handle stays out under their id, and then under any handle', async () => {
    const data = await open();
    await data.write([post(1, '@ada'), post(2, '@bo', { mentions: ['@ada'] })]);
    expect(await forget(data.dataset, '@ada')).toMatchObject({ posts: 1 });
    await data.write([user(7, 'Ada'), post(3, '7')]);
    await data.write([user(7, 'lovelace'), post(4, '7')]);
    await data.write([post(5, '@lovelace'), post(6, '@bo', { repostOf: '5' })]);
    expect(await keysOf(data)).toEqual(['x:@bo', 'x:2']);
  });

  test('forgetting someone spares whoever has their handle now', async () => {
    const data = await open();
    const posts = [post(10, '@ada', during(2020)), post(11, '@ada', during(2024))];
    await data.write([user(1, 'ada', 2020), user(2, 'ada', 2024), ...posts]);
    await forget(data.dataset, '1');
    await data.write([...posts, post(12, '@ada', during(2021)), post(13, '@ada', during(2025))]);
    expect(await keysOf(data)).toEqual(['x:2', 'x:11', 'x:13']);
  });

  test('an export names nobody who was forgotten, and removes them wherever it is read', async () => {
    const address = (did, id) => `at://did:plc:${did}/app.bsky.feed.post/${id}`;
    const records = [
      user('did:plc:ada', 'ada.example'),
      post(address('ada', 1), 'did:plc:ada'),
      post(address('bo', 1), 'did:plc:bo', {
        replyTo: address('ada', 1),
        thread: address('ada', 'never held'),
      }),
    ].map((record) => ({ ...record, platform: 'bluesky' }));
    const data = await open();
    await data.write(records);
    await forget(data.dataset, '@ada.example');
    const [contents, path] = [await data.contents(), await data.export()];
    expect(contents.filter(({ type }) => type === 'post')).toHaveLength(3);
    expect(JSON.stringify(contents) + readFileSync(path, 'utf8')).not.toMatch(/:ada|ada\./);

    const other = await open();
    await other.write(records);
    await other.read(path);
    expect(await other.contents()).toEqual(contents);
  });

  test('an unfollow undoes its own follow alone', async () => {
    const data = await open();
    for (const record of [follow('f2'), follow('f1'), unfollow('f1')]) await data.write([record]);
    expect(await data.all('follow')).toHaveLength(1);
    for (const record of [follow('f3'), unfollow('f3'), unfollow('f2'), follow('f1')])
      await data.write([record]);
    expect(await data.contents()).toEqual([]);
  });

  test('a delete of only what is held leaves no mark otherwise', async () => {
    const data = await open();
    await data.write([follow('held'), unfollow('stranger', { ifHeld: true })]);
    await data.write([
      { type: 'delete', id: '9', ifHeld: true },
      { type: 'account', id: '9', active: false, ifHeld: true },
    ]);
    await data.write([{ type: 'account', id: '1', active: true, ifHeld: true }]);
    expect(readFileSync(await data.export(), 'utf8')).not.toContain('"mark"');
    await data.write([unfollow('held', { ifHeld: true })]);
    await data.write([follow('held')]);
    expect(await data.contents()).toEqual([]);
  });

  test('a hidden account may return, and a forgotten one may not', async () => {
    const state = (id, active, year) => ({
      type: 'account',
      id,
      active,
      seenAt: `${year}-01-01T00:00:00Z`,
      ifHeld: true,
    });
    const posts = [post(10, '1'), post(20, '2')];
    const data = await open();
    await data.write(posts);
    await forget(data.dataset, '2');
    await data.write([state('1', false, 2023)]);
    await data.write([state('1', true, 2022), ...posts]);
    expect(await keysOf(data)).toEqual([]);
    await data.write([state('1', true, 2024), state('2', true, 2024), ...posts]);
    expect(await keysOf(data)).toEqual(['x:1', 'x:10']);
  });
}
