import { SwaygraphError } from '../../../model/errors.ts';
import { BlueskyDirectory, resolveDid } from '../../networks/api/bluesky-identity.ts';
import { BlueskyLogin } from '../../networks/api/bluesky-login.ts';
import { asksNotToBeShown } from '../../networks/api/bluesky-profiles.ts';
import { ApiClient } from '../../networks/api/client.ts';
import { originOf } from '../../networks/api/other-servers.ts';
import { addressOf, givenAddress, type Query, required } from '../../networks/api/settings.ts';
import { objectAt, objectsOf, type Payload, stringOf } from '../../networks/payload.ts';
import type { NetworkContext } from '../network.ts';
import { objectsWithin } from '../objects-within.ts';
import { pages } from '../paging.ts';

export const PAGE_SIZE = 100;
/** The usual public host refuses every search. */
const OPEN_SEARCH_URL = 'https://api.bsky.app';

/** Only search goes through the login, so that the user's own blocks take nothing out of threads and lists. */
export class BlueskyClients {
  readonly appView: ApiClient;
  readonly directory: BlueskyDirectory;
  readonly context: NetworkContext;
  readonly credentials?: string[];
  private readonly isUsual: boolean;
  private searching?: Promise<ApiClient>;

  constructor(address: string | undefined, context: NetworkContext) {
    const { BLUESKY_HANDLE, BLUESKY_APP_PASSWORD, BLUESKY_API_URL } = process.env;
    this.context = context;
    this.appView = new ApiClient(addressOf('BLUESKY_API_URL', address), {}, context, {
      onReply: this.onReply,
    });
    this.directory = new BlueskyDirectory(this.appView.address, context);
    this.isUsual = !address && !BLUESKY_API_URL;
    if (!BLUESKY_HANDLE && !BLUESKY_APP_PASSWORD) return;
    this.credentials = required('BLUESKY_HANDLE', 'BLUESKY_APP_PASSWORD');
    // A server that is named for one command does not get to say where the password goes.
    if (address || /.@/.test(this.credentials[0])) required('BLUESKY_PDS_URL');
  }

  /** Undefined for an account that is unknown or inactive. */
  async profile(actor: string): Promise<Payload | undefined> {
    const reply = await this.appView.get('/xrpc/app.bsky.actor.getProfiles', { actors: actor });
    return objectsOf(objectAt(reply).profiles)[0];
  }

  search(): Promise<ApiClient> {
    this.searching ??= this.openSearch();
    return this.searching;
  }

  private async openSearch(): Promise<ApiClient> {
    const { context, onReply } = this;
    if (!this.credentials)
      return this.isUsual ? new ApiClient(new URL(OPEN_SEARCH_URL), {}, context, { onReply }) : this.appView;
    const [identifier, password] = [this.credentials[0].replace(/^@/, ''), this.credentials[1]];
    const { send } = this.directory.servers;
    const given = givenAddress('BLUESKY_PDS_URL');
    const pds = given ?? originOf(await this.directory.pdsOf(await resolveDid(this.appView, identifier)));
    const options = given ? {} : { send };
    const login = new BlueskyLogin(new ApiClient(pds, {}, context, options), identifier, password);
    await login.token().catch((error) => {
      const isRefused = error instanceof SwaygraphError && error.kind === 'input';
      throw isRefused ? new SwaygraphError('usage', `The login to Bluesky failed. ${error.message}`) : error;
    });
    return new ApiClient(pds, {}, context, { ...options, login, onReply });
  }

  private readonly onReply = (reply: unknown): void => {
    for (const profile of objectsWithin(reply)) {
      if (typeof profile.did === 'string' && asksNotToBeShown(profile)) this.context.hidden.add(profile.did);
    }
  };
}

/** The pages of a list, whose items are under `field`. */
export function listOf(
  api: ApiClient,
  method: string,
  query: Query,
  field: string,
): AsyncGenerator<Payload[]> {
  return pages(async (cursor) => {
    const reply = objectAt(await api.get(`/xrpc/${method}`, { ...query, limit: PAGE_SIZE, cursor }));
    return { items: objectsOf(reply[field]), next: stringOf(reply.cursor) };
  });
}
