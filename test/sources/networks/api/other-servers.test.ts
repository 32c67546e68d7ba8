import { expect, it } from 'vitest';
import { OtherServers } from '../../../../src/sources/networks/api/other-servers.ts';
import { instantClock, mockNetwork, Reply } from '../../../support/networks/mock.ts';

it('follows no redirect, and gives up on a server that is down without ending the run', async () => {
  const target = await mockNetwork({ http: () => ({}) });
  const answers = {
    '/fine': { a: 1 },
    '/moved': new Reply(302, {}, { location: target.address }),
    '/down': new Reply(503),
  };
  const { address, calls } = await mockNetwork({ http: ({ path }) => answers[path] });
  const servers = new OtherServers([new URL(address)], { clock: instantClock() });
  const get = (path) => servers.ask(address, (api) => api.get(path));
  expect(await get('/fine')).toEqual({ a: 1 });
  await expect(get('/moved')).rejects.toThrow('302');
  for (const path of ['/down', '/fine']) await expect(get(path)).rejects.toMatchObject({ kind: 'input' });
  expect(calls.map(({ path }) => path)).toEqual(['/fine', '/moved', '/down', '/down']);
  expect(target.calls).toEqual([]);
});
