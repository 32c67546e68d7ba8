// Strangers choose the addresses in DID documents, profiles and Link headers. None may lead into the user's network.
import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import ipaddr from 'ipaddr.js';
import { SwaygraphError } from '../../../model/errors.ts';

export type Resolver = (hostname: string) => Promise<LookupAddress[]>;

const LOCAL_NAME = /^[^.]*\.?$|\.(?:localhost|local|internal|test|home\.arpa)\.?$/;

const systemResolver: Resolver = (hostname) => lookup(hostname, { all: true });

/** Whether the address itself shows that it is not on the public internet. */
export function isLocal(url: URL): boolean {
  const host = hostnameOf(url);
  return ipaddr.isValid(host) ? !isPublic(host) : LOCAL_NAME.test(host);
}

/**
 * The IP addresses at which `url` may be called. Throws unless it is public HTTPS, or at the very host and
 * port of one of the addresses that the user has `given`.
 */
export async function allowedAddresses(
  url: URL,
  given: URL[],
  resolve = systemResolver,
): Promise<LookupAddress[]> {
  const refusal = (cause: string) => new SwaygraphError('input', `${url.host} is not called: ${cause}.`);
  if (url.username || url.password) throw refusal('its address holds a password');
  if (given.some(({ origin }) => origin === url.origin)) return resolve(hostnameOf(url));
  if (url.protocol !== 'https:') throw refusal('its address is not HTTPS');
  if (isLocal(url)) throw refusal('it is not on the public internet');
  if (given.every(isLocal)) throw refusal('every server that was given is local, and it is none of them');
  const addresses = await resolve(hostnameOf(url));
  if (addresses.length > 0 && addresses.every(({ address }) => isPublic(address))) return addresses;
  throw refusal('it is not on the public internet');
}

/** Of IPv6, only 2000::/3 is given out. */
function isPublic(address: string): boolean {
  const parsed = ipaddr.process(address);
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.toByteArray()[0] >> 5 === 1);
}

function hostnameOf({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, '');
}
