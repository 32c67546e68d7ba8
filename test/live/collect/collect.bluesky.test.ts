// The built command against Bluesky's own PLC directory, PDS and AppView, and a real Neo4j.
import { createHmac } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { createAccount } from '../../support/bluesky/accounts.ts';
import { startBluesky } from '../../support/bluesky/server.ts';
import { runCli, runCliJson } from '../../support/cli.ts';
import { scratchFile, scratchFolder } from '../../support/files.ts';
import { useNeo4j } from '../../support/neo4j.ts';
import { range } from '../../support/networks/mock.ts';

const INSTALL_MS = 20 * 60_000;
const TOPIC = '"heat pump"';
const SINCE = ['--since', '2025-11-01'];
const SHY = {
  labels: { $type: 'com.atproto.label.defs#selfLabels', values: [{ val: '!no-unauthenticated' }] },
};
const on = (day) => ({ createdAt: `2025-${day}T12:00:00.000Z` });

const { cypher } = useNeo4j();
const accounts = {};
let bluesky;
let root;

const withEnv = (env) => ({ env: { BLUESKY_HANDLE: '', BLUESKY_APP_PASSWORD: '', ...bluesky.env, ...env } });
const json = (...args) => runCliJson(args, withEnv());
const collect = (...args) => json('collect', 'bluesky', ...args);
const answer = (author, text, parent, top = root) => author.post(text, { reply: { root: top, parent } });

beforeAll(async () => {
  bluesky = await startBluesky();
  for (const name of ['ada', 'ben', 'cyd', 'dee', 'eve', 'shy'])
    accounts[name] = await createAccount(bluesky.pds, name, name === 'shy' ? SHY : {});
  const { ada, ben, cyd, dee, eve, shy } = accounts;
  root = await ada.post('my heat pump halved the bill', on('11-10'));
  await ben.post('a heat pump is loud', on('11-12'));
  await ben.post('an old heat pump', on('10-01'));
  await ben.post('preheat pumpkins first', on('11-13'));
  await shy.post('no heat pump for me', on('11-14'));
  await eve.postAll(range(1, 130).map((number) => ({ text: `weather ${number}` })));
  await dee.repost(root, { via: await cyd.repost(root, on('11-11')), ...on('11-12') });
  for (const fan of [ben, cyd, dee]) await fan.like(root);
  for (const [fan, star] of [
    [ben, ada],
    [cyd, ada],
    [shy, ada],
    [dee, ben],
    [eve, ben],
  ])
    await fan.follow(star);
  // The server gives three levels at a time.
  let parent = root;
  for (const level of range(1, 7)) parent = await answer(level % 2 ? cyd : dee, `level ${level}`, parent);
  await bluesky.indexed();
}, INSTALL_MS);
afterAll(() => bluesky?.stop());

it('goes from an empty study to influencers and reach', async () => {
  const { code, stdout } = await runCli(['collect', 'bluesky', TOPIC, ...SINCE], withEnv());
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /^2 posts.*\nCovers 2025-11-01T00:00:00.000Z to .*\nLeft out .*1 accounts?, 1 posts?/,
  );
  const { results } = await json('influencers', TOPIC);
  expect(results.map(({ handle }) => handle)).toEqual(['ada.test', 'ben.test']);
  expect(await cypher("MATCH (user:User {handle: 'ada.test'}) RETURN user.followers AS followers")).toEqual([
    { followers: 3 },
  ]);

  expect(await collect(TOPIC, ...SINCE, '--with', 'follows')).toMatchObject({ follows: 4 });
  expect((await json('reach', '@ada.test', '--hops', '2')).results[0]).toMatchObject({ reach: 4 });
  expect(JSON.stringify(await cypher('MATCH (node) RETURN node'))).not.toContain(accounts.shy.did);
});

it('adds whole threads, and reposts with their times and sources', async () => {
  const report = await collect('halved', '--with', 'threads,reposts');
  expect(report).toMatchObject({ posts: 10, reposts: 2 });
  const chain = await cypher(`
    MATCH (later:Tweet)-[:VIA]->(first:Tweet)
    RETURN later.id AS later, first.id AS first, toString(date(first.createdAt)) AS day`);
  const by = ({ did }) => expect.stringContaining(did);
  expect(chain).toEqual([{ later: by(accounts.dee), first: by(accounts.cyd), day: '2025-11-11' }]);
});

it('goes on after its limit, takes only what is new, and all again after an undo', async () => {
  expect(await collect('weather', '--max-posts', '110')).toMatchObject({ posts: 110, endedBy: 'max-posts' });
  expect(await collect('weather')).toMatchObject({ posts: 20, endedBy: 'end' });
  await accounts.ada.post('more weather');
  await bluesky.indexed();
  expect(await collect('weather')).toMatchObject({ posts: 1 });
  const { results } = await json('imports');
  expect(results.map(({ posts }) => posts).sort((a, b) => a - b)).toEqual([1, 20, 110]);
  await runCli(['imports', 'undo', String(results.find(({ posts }) => posts === 110).id)]);
  await collect('weather');
  expect((await json('summary')).totals.posts).toBe(131);
});

it('logs in at the server that the DID document names, and renews an expired session', async () => {
  const { password } = await accounts.ada.call('server.createAppPassword', { name: 'swaygraph' });
  const home = scratchFolder();
  const env = {
    SWAYGRAPH_HOME: home,
    NEO4J_URI: '',
    BLUESKY_HANDLE: 'ada.test',
    BLUESKY_APP_PASSWORD: password,
  };
  const run = (more) =>
    runCli(
      ['collect', 'bluesky', TOPIC, '--output', join(scratchFolder(), 'a.jsonl')],
      withEnv({ ...env, ...more }),
    );
  // The test server is no public HTTPS host, so its address must be given.
  expect((await run({ BLUESKY_PDS_URL: '' })).stderr).toMatch(`${new URL(bluesky.pds).host} is not called`);
  expect((await run({ BLUESKY_APP_PASSWORD: 'wrong-wrong' })).stderr).toMatch('The login to Bluesky failed');
  expect((await run()).stdout).toMatch(/^3 posts/);

  const file = join(home, 'logins', readdirSync(join(home, 'logins'))[0]);
  const session = JSON.parse(readFileSync(file, 'utf8'));
  expect(statSync(file).mode & 0o077).toBe(0);
  writeFileSync(file, JSON.stringify({ ...session, accessJwt: expired(session.accessJwt) }));
  const { stdout, stderr } = await run({ BLUESKY_APP_PASSWORD: 'not-needed-now' });
  expect(stdout).toMatch(/^3 posts/);
  expect(JSON.parse(readFileSync(file, 'utf8')).refreshJwt).not.toBe(session.refreshJwt);
  expect(stdout + stderr).not.toContain('eyJ');
});

/** The test server signs with a secret that its source gives. */
function expired(token) {
  const [header, claims] = token.split('.');
  const old = { ...JSON.parse(Buffer.from(claims, 'base64url')), exp: 1 };
  const signed = `${header}.${Buffer.from(JSON.stringify(old)).toString('base64url')}`;
  return `${signed}.${createHmac('sha256', 'jwt-secret').update(signed).digest('base64url')}`;
}

it('takes accounts from a file, and finds the posts that their CAR exports hold', async () => {
  const { ben, dee } = accounts;
  const list = scratchFile('accounts.txt', `# two\n@ben.test\n${dee.did}\nnobody.test\n`);
  const report = await collect('--users', list);
  expect(report).toMatchObject({ posts: 7, reposts: 1, warnings: [expect.stringContaining('nobody.test')] });
  for (const { did } of [ben, dee]) {
    const car = await fetch(`${bluesky.pds}/xrpc/com.atproto.sync.getRepo?did=${did}`);
    const imported = await json('import', scratchFile('repo.car', Buffer.from(await car.arrayBuffer())));
    expect(imported.posts).toBeGreaterThan(2);
  }
  expect((await json('summary')).totals).toMatchObject({ posts: 7, follows: 2 });
});

it('refreshes counts, names, deletes and accounts that leave and return', async () => {
  const [fay, gus] = [await createAccount(bluesky.pds, 'fay'), await createAccount(bluesky.pds, 'gus')];
  const [liked, regretted] = [
    await fay.post('solar one'),
    await fay.post('solar two'),
    await gus.post('solar three'),
  ];
  await bluesky.indexed();
  await collect('solar');
  await accounts.ada.like(liked);
  await fay.remove(regretted);
  await fay.call('identity.updateHandle', { handle: 'faye.test' });
  await gus.call('server.deactivateAccount', {});
  await bluesky.indexed();
  expect((await collect('--refresh')).refreshed).toEqual({ edited: 0, deleted: 1, inactiveAccounts: 1 });
  const posts = () =>
    cypher(
      'MATCH (user:User)--(post:Tweet) RETURN user.handle AS handle, post.likes AS likes ORDER BY handle',
    );
  expect(await posts()).toEqual([{ handle: 'faye.test', likes: 1 }]);

  await gus.call('server.activateAccount');
  await bluesky.indexed();
  await collect('--users', 'gus.test');
  expect(await posts()).toHaveLength(2);
});

it('fetches a deep thread with follower counts, and warns of what a deleted post hides', async () => {
  const report = await json(
    'fetch',
    root.uri.replace(/^at:\/\/[^/]+\/[^/]+/, 'https://bsky.app/profile/ada.test/post'),
    '--limit',
    '20',
  );
  expect(report.results).toHaveLength(8);
  expect(await cypher('MATCH (user:User) WHERE user.followers IS NULL RETURN user')).toEqual([]);

  const top = await accounts.ada.post('a question');
  const middle = await answer(accounts.ben, 'regretted', top, top);
  const below = await answer(accounts.cyd, 'still there', middle, top);
  await accounts.ben.remove(middle);
  await bluesky.indexed();
  expect((await json('fetch', top.uri, '--no-store')).warnings.join()).toMatch('below a deleted post');
  expect((await json('fetch', below.uri, '--no-store')).warnings.join()).toMatch('it has a deleted post');
});

it('keeps a pseudonymous study so, whichever command writes', async () => {
  await collect(`${TOPIC} from:ada.test`, '--pseudonymize');
  await collect('loud');
  expect((await json('fetch', root.uri)).results).toHaveLength(8);
  expect((await json('summary')).totals.posts).toBe(9);
  expect(JSON.stringify(await cypher('MATCH (node) RETURN node'))).not.toMatch(/did:plc|ada\.test|ben\.test/);
  expect((await runCli(['collect', 'bluesky', '--refresh'], withEnv())).stderr).toMatch('holds no real ids');
});
