import { expect, it } from 'vitest';
import { parseQuery } from '../../../src/model/query/parse.ts';
import { xQuery } from '../../../src/sources/collect/x/query.ts';
import { mockNetwork, NOW_MS, Reply, range } from '../../support/networks/mock.ts';
import { xPost } from '../../support/networks/payloads.ts';
import { collectingFrom, minutesAgo, useOwnEnvironment } from './support.ts';

const user = (id) => ({ id: `${id}`, username: `u${id}`, public_metrics: { followers_count: 3 } });
const dated = (id, fields) => xPost(id, { created_at: minutesAgo(20 + id), author_id: `${id}`, ...fields });

async function open(http) {
  const network = await mockNetwork({ http });
  return { ...collectingFrom('x', network), calls: network.calls };
}

/** Every post is as dear as can be: a new author, and a new parent and quoted post with theirs. */
function dearSearch(billed) {
  return ({ path, query }) => {
    const bill = (kind, things) => things.filter(({ id }) => billed.add(`${kind} ${id}`));
    if (path === '/2/users') return { data: bill('user', query.get('ids').split(',').map(user)) };
    const first = Number(query.get('next_token') ?? 1);
    const ids = range(first, first + Number(query.get('max_results')) - 1);
    const expansions = query.get('expansions') ?? '';
    const others = expansions.includes('referenced') ? ids.flatMap((id) => [id + 1000, id + 2000]) : [];
    const references = (id) => [
      { type: 'replied_to', id: `${id + 1000}` },
      { type: 'quoted', id: `${id + 2000}` },
    ];
    return {
      data: bill(
        'post',
        ids.map((id) => dated(id, { referenced_tweets: references(id) })),
      ),
      includes: {
        tweets: bill(
          'post',
          others.map((id) => dated(id)),
        ),
        users: bill('user', (expansions ? [...ids, ...others] : []).map(user)),
      },
      meta: { next_token: `${ids.at(-1) + 1}` },
    };
  };
}

useOwnEnvironment({ X_BEARER_TOKEN: 'secret' });

it.each([10, 25, 99, 200])(
  'stays within a budget of %i posts and users, and shows the cost',
  async (budget) => {
    const billed = new Set();
    const { run, notices } = await open(dearSearch(billed));
    const { endedBy, cost } = await run({ query: '#rain', budget });
    expect(notices[0]).toContain(`at most $${(budget / 100).toFixed(2)}`);
    expect(endedBy).toBe('budget');
    expect(cost.posts + cost.users).toBe(billed.size);
    expect(budget - billed.size).toBeOneOf(range(0, 9));
  },
);

it('needs a budget', async () => {
  const { run, calls } = await open(() => ({}));
  await expect(run({ query: 'rain' })).rejects.toThrow('`budget`');
  expect(calls).toEqual([]);
});

it('reads past an empty page and a rate limit, but ends at the monthly cap', async () => {
  const page = (id) => ({
    data: [dated(id)],
    includes: { users: [user(id)] },
    meta: { next_token: `${id}` },
  });
  const answers = [
    page(1),
    { meta: { next_token: 'empty' } },
    new Reply(429, {}, { 'x-rate-limit-reset': NOW_MS / 1000 + 300 }),
    page(2),
    new Reply(429, { title: 'UsageCapExceeded' }),
  ];
  const { run, clock } = await open(({ number }) => answers[number - 1]);
  const report = await run({ query: '#rain', budget: 500 });
  expect(report).toMatchObject({
    posts: 2,
    endedBy: 'failure',
    warnings: [expect.stringContaining('monthly cap')],
  });
  expect(clock.waits).toEqual([300_000]);
});

it('searches the archive when the dates need it, and says what the recent search leaves', async () => {
  const { run, calls } = await open(() => ({ meta: {} }));
  expect((await run({ query: 'rain', budget: 100 })).warnings).toEqual([expect.stringContaining('7 days')]);
  await run({ query: 'rain', budget: 100, since: '2020-01-01', until: '2020-02-01' });
  expect(calls.map(({ path, query }) => [path, query.get('start_time'), query.get('end_time')])).toEqual([
    ['/2/tweets/search/recent', null, null],
    ['/2/tweets/search/all', '2020-01-01T00:00:00Z', '2020-02-01T00:00:00Z'],
  ]);
});

it('adds an account’s thread, reposts and followers', async () => {
  const root = dated(1, { conversation_id: '1' });
  const found = {
    'conversation_id:1': dated(2, { author_id: '1', referenced_tweets: [{ type: 'replied_to', id: '1' }] }),
    'retweets_of_tweet_id:1': dated(3, {
      author_id: '1',
      referenced_tweets: [{ type: 'retweeted', id: '1' }],
    }),
  };
  const { run } = await open(({ path, query }) => {
    if (path === '/2/users/by/username/u1') return { data: user(1) };
    if (path === '/2/users/1/followers') return { data: [user(8), user(9)] };
    return { data: [found[query.get('query')] ?? root], includes: { users: [user(1)] } };
  });
  const report = await run({
    users: ['https://x.com/U1'],
    budget: 100,
    with: ['threads', 'reposts', 'follows'],
  });
  expect(report).toMatchObject({
    posts: 3,
    reposts: 1,
    follows: 2,
    cost: { posts: 3, users: 3, dollars: 0.045 },
  });
});

it('refreshes to the latest edit, and deletes only what is not found', async () => {
  const history = { edit_history_tweet_ids: ['1', '7'] };
  const errors = ['resource-not-found', 'not-authorized-for-resource'].map((kind, place) => ({
    type: `problems/${kind}`,
    resource_id: `${place + 2}`,
  }));
  const { run, records } = await open(({ path, query }) => {
    if (path === '/2/users') return { data: [] };
    if (path !== '/2/tweets') return { data: [1, 2, 3].map((id) => dated(id)) };
    if (query.get('ids') === '7')
      return { data: [dated(7, { ...history, text: 'sun', author_id: '1', created_at: minutesAgo(5) })] };
    return { data: [dated(1, history)], errors };
  });
  await run({ query: '#rain', budget: 100 });
  expect((await run({ refresh: true, budget: 100 })).refreshed).toMatchObject({ edited: 1, deleted: 1 });
  expect(records('post').at(-1)).toMatchObject({ id: '1', text: 'sun' });
});

it.each([
  ['"heat pump" OR #boiler -is:repost', '("heat pump" OR #boiler -is:retweet)'],
  ['rain -(sun OR from:ada) lang:en', 'rain -sun -from:ada lang:en'],
  ['rain (pump* OR wind) -sto* -domain:example.org', 'rain'],
])('sends %s as %s', (typed, sent) => {
  expect(xQuery(parseQuery(typed), 'recent')).toBe(sent);
});
