import type { LookupAddress } from 'node:dns';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { LookupFunction } from 'node:net';
import { quote, SwaygraphError } from '../../../model/errors.ts';
import { ApiClient, type ClientOptions, type Surroundings } from './client.ts';
import { allowedAddresses } from './public-address.ts';
import { Refusal, type Request, textOf, USER_AGENT, withoutSecrets } from './request.ts';

/** Many small servers are down for good. */
const TRIES = 2;

/** Clients for the servers that a network's answers name. They carry no token unless they are given one. */
export class OtherServers {
  private readonly given: URL[];
  private readonly around: Surroundings;
  private readonly options: ClientOptions;
  private readonly clients = new Map<string, ApiClient>();
  private readonly failures = new Map<string, SwaygraphError>();

  constructor(given: URL[], around: Surroundings, options: ClientOptions = {}) {
    this.given = given;
    this.around = around;
    this.options = options;
  }

  /** Sends a request, if its address is allowed. */
  readonly send = async (url: URL, init: Request): Promise<Response> =>
    pinnedRequest(url, await allowedAddresses(url, this.given), init);

  /** A stranger's failure must not end a run, so its kind is always `input`. One that is down is not asked again. */
  async ask<T>(address: string, call: (api: ApiClient) => Promise<T>): Promise<T> {
    const url = originOf(address);
    const failure = this.failures.get(url.origin);
    if (failure) throw failure;
    const options = { ...this.options, tries: TRIES, send: this.send };
    const api = this.clients.get(url.origin) ?? new ApiClient(url, {}, this.around, options);
    this.clients.set(url.origin, api);
    try {
      return await call(api);
    } catch (error) {
      if (!(error instanceof SwaygraphError)) throw error;
      const own = new SwaygraphError('input', error.message);
      if (error.kind === 'unavailable') this.failures.set(url.origin, own);
      throw own;
    }
  }
}

export function originOf(address: string): URL {
  if (/^https?:\/\//i.test(address) && URL.canParse(address)) return new URL(new URL(address).origin);
  throw new SwaygraphError('input', `${quote(address)} is not the address of a server.`);
}

/** Connects to the addresses that were checked, as a second look-up might give others, and follows no redirect. */
async function pinnedRequest(url: URL, addresses: LookupAddress[], init: Request): Promise<Response> {
  const lookup: LookupFunction = (_, { all }, done) =>
    all ? done(null, addresses) : done(null, addresses[0].address, addresses[0].family);
  const { method, signal, body } = init;
  const options = { method, signal, lookup, headers: { 'User-Agent': USER_AGENT, ...init.headers } };
  const message = await new Promise<IncomingMessage>((resolve, reject) => {
    const send = url.protocol === 'https:' ? httpsRequest : httpRequest;
    send(url, options, resolve).on('error', reject).end(body?.toString());
  });
  const headers = new Headers(Object.entries(message.headers).map(([name, value]) => [name, String(value)]));
  const text = await textOf(message);
  if (message.statusCode === 200) return new Response(text, { headers });
  throw new Refusal(url, message.statusCode ?? 0, withoutSecrets(text, init.headers), headers);
}
