import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { mockNetwork, Reply, range } from '../../../support/networks/mock.ts';
import { fetchFrom } from './support.ts';

const URL = 'https://old.reddit.com/r/weather/comments/abc/is_it_raining/';
const listing = (...children) => ({ kind: 'Listing', data: { children } });
const submission = listing({ kind: 't3', data: { id: 'abc', title: 'Is it raining?', author: 'ada' } });
const more = (parent, children) => ({ kind: 'more', data: { parent_id: parent, children } });
const comment = (id, parent = 't3_abc', replies = '') => ({
  kind: 't1',
  data: { id, parent_id: parent, body: 'Yes', author: 'bo', replies },
});

beforeEach(() => {
  vi.stubEnv('REDDIT_CLIENT_ID', 'id')
    .stubEnv('REDDIT_CLIENT_SECRET', 'secret')
    .stubEnv('REDDIT_USERNAME', 'ada');
});
afterEach(() => void vi.unstubAllEnvs());

it('opens both kinds of stub, a hundred comments at a time', async () => {
  const left = range(1, 150).map((number) => `m${number}`);
  const network = await mockNetwork({
    http({ path, query, number }) {
      if (path === '/api/v1/access_token') return { access_token: 'token' };
      if (path === '/comments/abc/_/a')
        return [submission, listing(comment('a', 't3_abc', listing(comment('deep', 't1_a'))))];
      if (path === '/comments/abc') {
        const tree = listing(comment('a', 't3_abc', listing(more('t1_a', []))), more('t3_abc', left));
        return new Reply(200, [submission, tree], {
          'X-Ratelimit-Remaining': '0.0',
          'X-Ratelimit-Reset': '42',
        });
      }
      const things = query
        .get('children')
        .split(',')
        .map((id) => comment(id));
      return {
        json: { errors: [], data: { things: number === 1 ? [...things, more('t1_m1', ['late'])] : things } },
      };
    },
  });
  expect(await fetchFrom(network, URL)).toMatchObject({
    post: 'reddit:t3_abc',
    posts: 154,
    holes: [],
    waits: [42_000],
  });
  const [login, first, ...rest] = network.calls;
  expect(login).toMatchObject({
    body: 'grant_type=client_credentials',
    headers: { authorization: `Basic ${btoa('id:secret')}` },
  });
  expect(first.headers).toMatchObject({
    authorization: 'Bearer token',
    'user-agent': expect.stringMatching(/\(by \/u\/ada\)$/),
  });
  expect(rest.map(({ query }) => query.get('children')?.split(',').length)).toEqual([100, 51, undefined]);
});

it('names each missing credential', async () => {
  vi.stubEnv('REDDIT_CLIENT_ID', '').stubEnv('REDDIT_CLIENT_SECRET', '');
  await expect(fetchFrom(await mockNetwork({}), URL)).rejects.toThrow(
    /REDDIT_CLIENT_ID.*REDDIT_CLIENT_SECRET/,
  );
});

it('asks again for the ids that an answer hands back, and names those that it never gives', async () => {
  const ids = [...range(1, 120).map((number) => `m${number}`), 'never'];
  const network = await mockNetwork({
    http({ path, query }) {
      if (path === '/api/v1/access_token') return { access_token: 'token' };
      if (path === '/comments/abc') return [submission, listing(more('t3_abc', ids))];
      const asked = query.get('children').split(',');
      const given = asked.filter((id) => id !== 'never').slice(0, 30);
      const left = asked.filter((id) => !given.includes(id));
      return { json: { data: { things: [...given.map((id) => comment(id)), more('t3_abc', left)] } } };
    },
  });
  expect(await fetchFrom(network, URL)).toMatchObject({
    posts: 121,
    holes: ['comments that Reddit names but does not give: 1'],
  });
});

it.each(['reddit.com/gallery/abc', 'https://www.reddit.com/r/weather/s/Xy12'])('takes %s', async (url) => {
  const answers = {
    '/api/v1/access_token': { access_token: 'token' },
    '/r/weather/s/Xy12': new Reply(301, {}, { location: '/r/weather/comments/abc/rain/?share_id=1' }),
    '/comments/abc': [submission, listing()],
  };
  const network = await mockNetwork({ http: ({ path }) => answers[path] });
  expect((await fetchFrom(network, url)).post).toBe('reddit:t3_abc');
});
