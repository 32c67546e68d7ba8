// From a handle to a DID, and from a DID to the server (PDS) that holds the account's records.
import { quote, SwaygraphError } from '../../../model/errors.ts';
import { objectAt, objectsOf, requiredId, stringOf } from '../payload.ts';
import { ApiClient, type Surroundings } from './client.ts';
import { OtherServers } from './other-servers.ts';
import { isLocal } from './public-address.ts';
import { addressOf, givenAddress, required } from './settings.ts';

export async function resolveDid(api: ApiClient, name: string): Promise<string> {
  if (name.startsWith('did:')) return name;
  const reply = await api.get('/xrpc/com.atproto.identity.resolveHandle', { handle: name });
  return requiredId(objectAt(reply).did, 'the account');
}

export class BlueskyDirectory {
  readonly servers: OtherServers;
  private readonly appView: URL;
  private readonly plc: ApiClient;
  private readonly found = new Map<string, string>();

  constructor(appView: URL, around: Surroundings) {
    const given = [appView, givenAddress('BLUESKY_PLC_URL'), givenAddress('BLUESKY_PDS_URL')];
    this.appView = appView;
    this.servers = new OtherServers(
      given.flatMap((url) => url ?? []),
      around,
    );
    this.plc = new ApiClient(addressOf('BLUESKY_PLC_URL'), {}, around);
  }

  /** The account's owner chose this address, so call it only through `servers`. */
  async pdsOf(did: string): Promise<string> {
    const known = this.found.get(did);
    if (known) return known;
    const services = objectsOf(objectAt(await this.documentOf(did)).service);
    const address = stringOf(
      services.find(({ id }) => stringOf(id)?.endsWith('#atproto_pds'))?.serviceEndpoint,
    );
    if (!address) throw new SwaygraphError('not-found', 'The DID document names no server.');
    this.found.set(did, address);
    return address;
  }

  private documentOf(did: string): Promise<unknown> {
    const host = /^did:web:([\w.-]+(?:%3A\d+)?)$/i.exec(did)?.[1];
    if (host) {
      return this.servers.ask(`https://${decodeURIComponent(host)}`, (api) =>
        api.get('/.well-known/did.json'),
      );
    }
    if (!/^did:plc:\w+$/.test(did)) throw new SwaygraphError('input', `${quote(did)} is no DID of Bluesky.`);
    // The public directory does not know the accounts of a local server.
    if (isLocal(this.appView)) required('BLUESKY_PLC_URL');
    return this.plc.get(`/${did}`);
  }
}
