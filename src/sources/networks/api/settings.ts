// Where each network is, and the credentials that it asks for. Both come from the environment.
import { z } from 'zod';
import { SwaygraphError } from '../../../model/errors.ts';

const ADDRESSES = {
  BLUESKY_JETSTREAM_URL: 'wss://jetstream.us-east.bsky.network',
  BLUESKY_API_URL: 'https://public.api.bsky.app',
  BLUESKY_PLC_URL: 'https://plc.directory',
  BLUESKY_PDS_URL: undefined,
  MASTODON_URL: undefined,
  X_API_URL: 'https://api.x.com',
  REDDIT_API_URL: 'https://oauth.reddit.com',
  REDDIT_AUTH_URL: 'https://www.reddit.com',
  ARCTIC_SHIFT_URL: 'https://arctic-shift.photon-reddit.com',
};

const MEANINGS: Record<string, string> = {
  BLUESKY_HANDLE: 'the handle of your Bluesky account',
  BLUESKY_APP_PASSWORD: 'an app password of your Bluesky account',
  BLUESKY_PLC_URL: 'the PLC directory that goes with this Bluesky server',
  BLUESKY_PDS_URL: 'the server that holds your Bluesky account, such as https://bsky.social',
  MASTODON_URL: 'the address of your Mastodon server',
  MASTODON_TOKEN: 'a user’s access token with the scope read:statuses',
  X_BEARER_TOKEN: 'the bearer token of your X app',
  REDDIT_CLIENT_ID: 'the id of your Reddit app',
  REDDIT_CLIENT_SECRET: 'the secret of your Reddit app',
  REDDIT_USERNAME: 'the Reddit account that owns the app',
};

const ADDRESS_FORM =
  'expected an address that starts with http://, https://, ws:// or wss://, with no password';

function isAddress(text: string): boolean {
  return /^(?:http|ws)s?:\/\/[^@]+$/i.test(text) && URL.canParse(text);
}

export const addressOption = z.string().max(2000).refine(isAddress, ADDRESS_FORM).optional();

/** The `given` address, else the variable's, else the network's own. It is always in HTTP's form. */
export function addressOf(name: keyof typeof ADDRESSES, given?: string): URL {
  const address = given ?? (process.env[name] || ADDRESSES[name]) ?? required(name)[0];
  if (!isAddress(address)) throw new SwaygraphError('usage', `${name}: ${ADDRESS_FORM}`);
  return new URL(address.replace(/^ws/i, 'http'));
}

/** Undefined unless the variable is set. */
export function givenAddress(name: keyof typeof ADDRESSES): URL | undefined {
  return process.env[name] ? addressOf(name) : undefined;
}

/** The values of these variables. Every one that is missing is named. */
export function required(...names: string[]): string[] {
  const missing = names.filter((name) => !process.env[name]).map((name) => `${name} to ${MEANINGS[name]}`);
  if (missing.length > 0) throw new SwaygraphError('usage', `Set ${missing.join(', and ')}.`);
  return names.map((name) => process.env[name] as string);
}

export function bearer(token: string): Record<string, string> {
  // The error that fetch would throw for such a header quotes it.
  if (!/^[!-~]+$/.test(token.trim()))
    throw new SwaygraphError('usage', 'The token holds a space or a stray character.');
  return { Authorization: `Bearer ${token.trim()}` };
}

export type Query = Record<string, string | number | string[] | undefined>;

/** `path` below the address, which may have a path of its own. A list repeats its parameter. */
export function urlAt(address: URL, path: string, query: Query = {}): URL {
  const url = new URL(address.origin + address.pathname.replace(/\/$/, '') + path);
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values ?? []].flat()) url.searchParams.append(name, String(value));
  }
  return url;
}
