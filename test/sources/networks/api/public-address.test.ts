// The check is a pure function of an address and a resolver. Nothing here connects to what it names.
import { expect, it } from 'vitest';
import { allowedAddresses } from '../../../../src/sources/networks/api/public-address.ts';

const PUBLIC = '93.184.215.14';
const GIVEN = [new URL('https://social.example'), new URL('http://localhost:2583')];
const check = (address, resolved = [PUBLIC], given = GIVEN) =>
  allowedAddresses(new URL(address), given, async () => resolved.map((found) => ({ address: found })));

it('allows public HTTPS, and whatever is on a host that the user gave', async () => {
  expect(await check('https://pds.example/xrpc')).toEqual([{ address: PUBLIC }]);
  expect(await check('https://pds.example', ['2606:2800:21f::1'])).toHaveLength(1);
  expect(await check('http://localhost:2583/xrpc', ['127.0.0.1'])).toHaveLength(1);
});

it.each([
  'http://pds.example',
  'http://social.example',
  'https://user:word@pds.example',
  'http://localhost:2584',
  'https://localhost.',
  'https://printer',
  'https://vault.internal',
  'https://127.1',
  'https://2130706433',
  'https://0.0.0.0',
  'https://10.0.0.1',
  'https://100.64.0.1',
  'https://169.254.0.1',
  'https://[::1]',
  'https://[::ffff:192.168.0.1]',
  'https://[::192.168.0.1]',
  'https://[64:ff9b::10.0.0.1]',
  'https://[fd00::1]',
])('refuses %s', async (address) => {
  await expect(check(address)).rejects.toThrow('is not called');
});

it.each([[['192.168.0.1']], [[PUBLIC, '::1']], [[]]])(
  'refuses a name that resolves to %j',
  async (resolved) => {
    await expect(check('https://pds.example', resolved)).rejects.toThrow('not on the public internet');
  },
);

it('stays off the internet when the user gave only local servers', async () => {
  await expect(check('https://pds.example', [PUBLIC], GIVEN.slice(1))).rejects.toThrow('is local');
});
