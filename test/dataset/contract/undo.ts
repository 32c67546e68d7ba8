import { expect, test } from 'vitest';
import { during, post, user } from './support.ts';

export function undoContract(open) {
  test('an undo removes what only that import brought, and says what stays', async () => {
    const data = await open();
    const shared = post(1, '@ada', { text: '#rain', replyTo: '2', ...during(2024) });
    await data.write([shared, post(3, '@ada', { text: 'mine', ...during(2024) })], { source: 'first' });
    const before = await data.contents();
    const wrong = [
      user(7, 'ada'),
      shared,
      post(2, '8', { text: '#wind @cy https://example.org/a' }),
      post(3, '8', { text: 'another table', ...during(2020) }),
      { type: 'follow', followerId: '8', followeeId: '@ada' },
      { type: 'like', userId: '8', postId: '1' },
      { type: 'delete', id: '99' },
    ];
    await data.write(wrong, { source: 'second' });
    expect(await data.dataset.imports()).toMatchObject([
      { id: 1, source: 'first', posts: 2, at: expect.stringMatching(/^2.*Z$/) },
      { id: 2, source: 'second', posts: 3 },
    ]);
    expect(await data.dataset.undo(2)).toEqual({
      id: 2,
      source: 'second',
      removed: { posts: 2, users: 1, follows: 1, likes: 1 },
      kept: { posts: 1, users: 0, follows: 0, likes: 0 },
      warnings: [
        expect.stringMatching(/^Kept 1 post that/),
        expect.stringMatching(/1 delete cannot be taken back/),
      ],
    });
    expect(await data.contents()).toEqual(before);
    await expect(data.dataset.undo(2)).rejects.toMatchObject({ kind: 'not-found' });
    expect(await data.write(wrong)).toMatchObject({ added: 2 });
    expect((await data.dataset.imports()).map(({ id }) => id)).toEqual([1, 3]);
  });

  test('what came without an entry outlasts every undo', async () => {
    const data = await open();
    await data.write([post(1, '1')], { source: undefined });
    await data.write([post(1, '1'), post(2, '1')]);
    await data.dataset.undo(1);
    expect(await data.contents()).toMatchObject([{ key: 'x:1' }, { key: 'x:1', presence: 2 }]);
  });

  test('the batches of a resumed source share one entry, and its checkpoint', async () => {
    const data = await open();
    const options = { source: 'a stream', resume: true };
    await data.write([], { ...options, checkpoint: 'a' });
    await data.write([post(1, '1')], { ...options, checkpoint: 'b' });
    await data.write([post(9, '1')]);
    await data.write([post(1, '1'), post(2, '1')], options);
    expect(await data.dataset.imports()).toMatchObject([{ id: 1, posts: 2, checkpoint: 'b' }, { id: 2 }]);
    expect((await data.dataset.postsOfImports([1])).sort()).toEqual(['x:1', 'x:2']);
  });
}
