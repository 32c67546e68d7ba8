import { SwaygraphError } from '../../../model/errors.ts';
import { VERSION } from '../../../runtime/version.ts';
import { objectAt, stringOf } from '../payload.ts';
import { ApiClient, type Login, type Surroundings } from './client.ts';
import { explanation } from './request.ts';
import { addressOf, required } from './settings.ts';

export const REDDIT_CREDENTIALS = ['REDDIT_CLIENT_ID', 'REDDIT_CLIENT_SECRET', 'REDDIT_USERNAME'];

/** Checks the credentials. The client logs in on its first call, and again when its token has expired. */
export function redditAccess(address?: string): (around: Surroundings) => ApiClient {
  const [clientId, secret, owner] = required(...REDDIT_CREDENTIALS);
  const [server, authServer] = [addressOf('REDDIT_API_URL', address), addressOf('REDDIT_AUTH_URL', address)];
  const agent = { 'User-Agent': `node:swaygraph:${VERSION} (by /u/${owner})` };
  const basic = { Authorization: `Basic ${Buffer.from(`${clientId}:${secret}`).toString('base64')}` };

  return (around) => {
    const auth = new ApiClient(authServer, { ...agent, ...basic }, around);
    let token: string | undefined;
    const login: Login = {
      token: async () => (token ??= await newToken(auth)),
      async renew({ status }) {
        if (status === 401) token = undefined;
        return status === 401;
      },
    };
    return new ApiClient(server, agent, around, { login });
  };
}

async function newToken(auth: ApiClient): Promise<string> {
  const form = new URLSearchParams({ grant_type: 'client_credentials' });
  const { body } = await auth.call('/api/v1/access_token', {}, { method: 'POST', body: form });
  const token = stringOf(objectAt(body).access_token);
  if (!token) throw new SwaygraphError('input', `Reddit gave no token${explanation(JSON.stringify(body))}.`);
  return token;
}
