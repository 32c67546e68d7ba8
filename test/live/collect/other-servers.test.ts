import { expect, it, onTestFinished, vi } from 'vitest';
import { BlueskyDirectory } from '../../../src/sources/networks/api/bluesky-identity.ts';
import { OtherServers } from '../../../src/sources/networks/api/other-servers.ts';
import { instantClock, mockNetwork, Reply } from '../../support/networks/mock.ts';
import { collectingFrom, useOwnEnvironment } from './support.ts';

const { ask } = OtherServers.prototype;

/** Every other server is this stand-in, as if the user had given its address. */
function standIn({ address }) {
  const asked = vi.spyOn(OtherServers.prototype, 'ask').mockImplementation(function (_, call) {
    Object.assign(this, { given: [new URL(address)] });
    return ask.call(this, address, call);
  });
  onTestFinished(() => asked.mockRestore());
  return asked;
}

useOwnEnvironment();

it('reads a remote account’s followers from its home server, which is sent no token', async () => {
  const account = (id, acct) => ({ id, acct, url: `https://home.test/@${acct.split('@')[0]}` });
  const home = await mockNetwork({
    http({ path, query }) {
      if (path.endsWith('/lookup')) return account('7', 'ada');
      if (path !== '/api/v1/accounts/7/followers') return [];
      if (query.has('max_id')) return [account('9', 'cy@third.test')];
      return new Reply(200, [account('8', 'bo')], { link: `<${home.address}${path}?max_id=1>; rel="next"` });
    },
  });
  const own = await mockNetwork({
    http: ({ path }) => (path.endsWith('/lookup') ? account('1', 'ada@home.test') : []),
  });
  vi.stubEnv('MASTODON_TOKEN', 'secret').stubEnv('MASTODON_URL', own.address);
  const asked = standIn(home);
  const { run, records } = collectingFrom('mastodon', own);
  expect((await run({ users: ['ada@home.test'], with: ['follows'] })).warnings).toEqual([]);
  expect(records('follow')).toMatchObject([
    { followerId: 'bo@home.test', followeeId: 'ada@home.test' },
    { followerId: 'cy@third.test', followeeId: 'ada@home.test' },
  ]);
  expect(asked.mock.calls[0][0]).toBe('https://home.test/@ada');
  expect(own.calls[0].headers.authorization).toBe('Bearer secret');
  expect(home.calls.filter(({ headers }) => headers.authorization)).toEqual([]);
});

it('finds the server of a did:web account in the document of its host', async () => {
  const service = [{ id: '#atproto_pds', serviceEndpoint: 'https://pds.test' }];
  const host = await mockNetwork({
    http: ({ path }) => (path === '/.well-known/did.json' ? { service } : new Reply(404)),
  });
  const directory = new BlueskyDirectory(new URL(host.address), { clock: instantClock() });
  const asked = standIn(host);
  expect(await directory.pdsOf('did:web:ada.test%3A8443')).toBe('https://pds.test');
  expect(asked.mock.calls[0][0]).toBe('https://ada.test:8443');
});
