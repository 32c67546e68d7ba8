import { quote, SwaygraphError } from '../../../model/errors.ts';
import { type Answer, ApiClient } from '../../networks/api/client.ts';
import { instanceConfiguration } from '../../networks/api/mastodon.ts';
import { OtherServers } from '../../networks/api/other-servers.ts';
import { addressOf, bearer, givenAddress, type Query, urlAt } from '../../networks/api/settings.ts';
import { mastodonUser } from '../../networks/mastodon.ts';
import { objectAt, objectsOf, type Payload, requiredId } from '../../networks/payload.ts';
import { type NetworkContext, remembered } from '../network.ts';
import { objectsWithin } from '../objects-within.ts';
import { pages } from '../paging.ts';

/** The user's server, and the others to which it leads. */
export class MastodonServer {
  readonly api: ApiClient;
  readonly others: OtherServers;
  readonly context: NetworkContext;
  readonly hasToken: boolean;
  /** The accounts seen, by the ids that this server has for them. */
  readonly userIds = new Map<unknown, string>();
  private configured?: Promise<Payload>;

  constructor(given: string | undefined, context: NetworkContext) {
    const address = addressOf('MASTODON_URL', given);
    const isOwn = (givenAddress('MASTODON_URL') ?? address).origin === address.origin;
    const token = isOwn ? process.env.MASTODON_TOKEN : undefined;
    this.context = context;
    this.hasToken = Boolean(token);
    this.api = new ApiClient(address, token ? bearer(token) : {}, context, {
      onReply: (reply) => this.noteAccounts(reply, this.userIds),
    });
    this.others = new OtherServers([address], context, { onReply: (reply) => this.noteAccounts(reply) });
  }

  configuration(): Promise<Payload> {
    this.configured ??= instanceConfiguration(this.api);
    return this.configured;
  }

  readonly account = remembered((name) => lookUp(this.api, name));

  /** The pages of a list, by its Link headers. */
  list(api: ApiClient, path: string, query: Query): AsyncGenerator<Payload[]> {
    return pages(async (link) => {
      const { body, headers } = await this.call(link ? linked(api, link) : urlAt(api.address, path, query));
      const next = /<([^>]+)>\s*;\s*rel="?next"?/.exec(headers.get('link') ?? '')?.[1];
      return { items: objectsOf(body), next };
    });
  }

  /** The token goes to the user's server alone. */
  private call(url: URL): Promise<Answer> {
    if (url.origin === this.api.address.origin) return this.api.callUrl(url);
    return this.others.ask(url.href, (other) => other.callUrl(url));
  }

  private noteAccounts(reply: unknown, userIds?: Map<unknown, string>): void {
    for (const account of objectsWithin(reply)) {
      const id = account.acct ? mastodonUser(account)?.id : undefined;
      if (id) userIds?.set(account.id, id);
      if (id && account.noindex === true) this.context.hidden.add(id);
    }
  }
}

function linked({ address }: ApiClient, link: string): URL {
  if (URL.canParse(link, address.href)) return new URL(link, address);
  throw new SwaygraphError('input', `${quote(link)} is not the address of a next page.`);
}

export async function lookUp(api: ApiClient, acct: string): Promise<Payload> {
  return objectAt(await api.get('/api/v1/accounts/lookup', { acct }));
}

export function accountPath(account: Payload, list: string): string {
  return `/api/v1/accounts/${encodeURIComponent(requiredId(account.id, 'the account'))}/${list}`;
}
