import { expect, test } from 'vitest';
import { findPost, findUser } from '../../../src/analyses/lookup.ts';
import { parseLabels } from '../../../src/model/stored-labels.ts';
import { during, post, user } from './support.ts';

export function identityContract(open) {
  async function after(...files) {
    const data = await open();
    for (const file of files) await data.write(file);
    return data;
  }

  test('two tables that number their rows alike keep every post, with a warning', async () => {
    const data = await after([
      post(1, '@ada', { text: 'rain', ...during(2024) }),
      post(2, '7', { text: 'same' }),
    ]);
    const { added, warnings } = await data.write([
      post(1, '@bo', { text: 'a longer wind', ...during(2023) }),
      post(2, '8', { text: 'same' }),
    ]);
    expect(warnings).toEqual([
      expect.stringMatching(/^2 ids are shared by posts of different authors, such as x:1\./),
    ]);
    expect(added).toBe(2);
    const posts = await data.all('post');
    expect(posts.slice(0, 2)).toMatchObject([
      { key: 'x:1', author: 'x:@bo', text: 'a longer wind' },
      { key: expect.stringMatching(/^x:1~/), author: 'x:@ada', text: 'rain' },
    ]);
    expect(
      posts
        .slice(2)
        .map(({ author }) => author)
        .sort(),
    ).toEqual(['x:7', 'x:8']);
  });

  test('row numbers behind a prefix fuse no posts, and one post in two tools’ words stays one', async () => {
    const rain = { text: 'rain all day in the hills', ...during(2024) };
    const data = await after(
      [post('post_00000001', '@ada', rain), post('post_00000002', '@old_name', rain)],
      [post('post_00000001', '7', { ...rain, text: 'wind' })],
      [post('post_00000001', '@bo', { ...rain, ...during(2023) })],
      [post('post_00000002', '8', { ...rain, text: `RT @cy: ${rain.text}` })],
    );
    const authors = (await data.all('post')).map(({ author }) => author);
    expect(authors.sort()).toEqual(['x:7', 'x:8', 'x:@ada', 'x:@bo']);
  });

  test('one post under an id and under an unknown handle stays one', async () => {
    const id = '727189530466459649';
    const data = await after(
      [post(id, '@old_name', { text: 'cut…' })],
      [post(id, '1', { text: 'the whole of it' })],
    );
    expect(await data.contents()).toMatchObject([{ key: 'x:1' }, { author: 'x:1', text: 'the whole of it' }]);
  });

  test('the newest handle and name show, and every handle finds the user', async () => {
    const data = await after(
      [post(10, '@ada')],
      [user(1, 'ada', 2024, { name: 'Ada' })],
      [user(1, 'ada_oldname', 2023, { name: 'Ada as she was' })],
      [post(11, '@ADA_oldname')],
    );
    expect(await data.contents()).toMatchObject([
      { key: 'x:1', handle: 'ada', name: 'Ada', handles: [{ handle: 'ada' }, { handle: 'ada_oldname' }] },
      { author: 'x:1' },
      { author: 'x:1' },
    ]);
    const corpus = await data.corpus();
    expect([findUser(corpus, '@ada'), findUser(corpus, 'Ada_Oldname')]).toEqual([0, 0]);
  });

  test('a handle that changed hands means its owner at the time of the post', async () => {
    const posts = [2019, 2021, 2022, 2025].map((year) =>
      post(year, '@ada', { ...during(year), mentions: ['@ada'] }),
    );
    const follow = { type: 'follow', followerId: '3', followeeId: '@ada' };
    const data = await after(
      [...posts, follow],
      [user(1, 'ada', 2020), user(1, 'lovelace', 2022)],
      [user(2, 'ada', 2024)],
    );
    const meant = (await data.all('post')).map(({ author, mentions }) => `${author} ${mentions}`);
    expect(meant).toEqual(['x:1 x:1', 'x:1 x:1', 'x:2 x:2', 'x:2 x:2']);
    expect(await data.all('follow')).toMatchObject([{ followee: 'x:2' }]);
    expect(findUser(await data.corpus(), '@ada')).toBe(1);
  });

  test('the latest edit replaces the words, and a known language wins', async () => {
    const first = post(1, '1', { text: 'sorry @bo, #wrong https://example.org/a', lang: 'en' });
    const data = await after(
      [first],
      [post(1, '1', { text: '#ok', lang: 'und', editedAt: '2024-01-02T00:00:00Z' })],
      [first],
    );
    expect(await data.contents()).toMatchObject([
      { key: 'x:1' },
      { text: '#ok', hashtags: ['ok'], urls: [], mentions: [], lang: 'en' },
    ]);
  });

  test('a post under two ids is one, and either finds it', async () => {
    const data = await after(
      [post('here', '1', { likes: 5 }), post('reply', '2', { replyTo: 'here' })],
      [post('home', '1', { formerIds: ['here'], text: 'hello' })],
      [post('home', '1', { formerIds: ['there'] }), post('boost', '2', { repostOf: 'there' })],
    );
    expect(await data.all('post')).toMatchObject([
      { repostOf: 'x:home' },
      { likes: 5, text: 'hello' },
      { replyTo: 'x:home' },
    ]);
    const corpus = await data.corpus();
    expect(['home', 'here', 'x:there'].map((id) => findPost(corpus, id))).toEqual([1, 1, 1]);
  });

  test('a label lasts through other imports and an export, until it is replaced or its text is', async () => {
    const label = (postId, value) => ({
      type: 'label',
      postId,
      task: 'sentiment',
      label: value,
      model: 'm',
      confidence: 0.5,
    });
    const posts = [1, 2, 3].map((id) => post(id, '1', { text: 'words' }));
    const data = await after(
      posts,
      ['1', '2', '3', 'absent'].map((id) => label(id, 'neutral')),
    );
    await data.write([label('1', 'positive'), label('2', null)]);
    await data.write([...posts, post(3, '1', { text: 'else', editedAt: '2024-01-01T00:00:00Z' })]);
    expect(await data.dataset.imports()).toHaveLength(2);
    const path = await data.export();
    const restored = await open();
    await restored.read(path);
    expect((await restored.all('post')).map(({ labels }) => parseLabels(labels))).toEqual([
      [{ task: 'sentiment', label: 'positive', model: 'm', confidence: 0.5 }],
      [],
      [],
    ]);
  });

  test('a post from the future is kept and reported', async () => {
    const data = await open();
    const { added, warnings } = await data.write([post(1, '1', during(2999)), post(2, '1', during(2024))]);
    expect([added, warnings]).toEqual([
      2,
      [expect.stringMatching(/^1 post is dated in the future, such as x:1\./)],
    ]);
  });
}
