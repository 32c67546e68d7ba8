// Bluesky allows an account 300 logins a day, so a session is kept between runs and renewed.
import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { SwaygraphError } from '../../../model/errors.ts';
import { homeFolder } from '../../../runtime/paths.ts';
import { objectAt, stringOf } from '../payload.ts';
import type { ApiClient, Login } from './client.ts';
import { Refusal } from './request.ts';
import { bearer } from './settings.ts';

const SESSION_VERSION = 1;

interface Session {
  accessJwt: string;
  refreshJwt: string;
}

export class BlueskyLogin implements Login {
  private readonly pds: ApiClient;
  private readonly credentials: { identifier: string; password: string };
  private readonly file: string;
  private session?: Session;

  /** The file is named for the server too, so that no other is ever sent its tokens. */
  constructor(pds: ApiClient, identifier: string, password: string) {
    this.pds = pds;
    this.credentials = { identifier, password };
    const name = createHash('sha256').update(`${pds.address.href} ${identifier}`).digest('hex').slice(0, 16);
    this.file = join(homeFolder(), 'logins', `bluesky-${name}.json`);
  }

  async token(): Promise<string> {
    this.session ??= (await this.saved()) ?? (await this.logIn());
    return this.session.accessJwt;
  }

  async renew(refusal: Refusal): Promise<boolean> {
    if (!this.session || !isOfToken(refusal)) return false;
    const init = { method: 'POST', headers: bearer(this.session.refreshJwt) } as const;
    this.session = await this.pds.call('/xrpc/com.atproto.server.refreshSession', {}, init).then(
      ({ body }) => this.save(body),
      (error) => (error instanceof Refusal && isOfToken(error) ? this.logIn() : Promise.reject(error)),
    );
    return true;
  }

  private async logIn(): Promise<Session> {
    return this.save(await this.pds.post('/xrpc/com.atproto.server.createSession', this.credentials));
  }

  private async saved(): Promise<Session | undefined> {
    const saved = await readFile(this.file, 'utf8')
      .then(JSON.parse)
      .catch(() => undefined);
    return saved?.version === SESSION_VERSION ? sessionIn(saved) : undefined;
  }

  private async save(reply: unknown): Promise<Session> {
    const session = sessionIn(reply);
    if (!session) throw new SwaygraphError('input', `${this.pds.address.host} gave no token.`);
    await mkdir(dirname(this.file), { recursive: true, mode: 0o700 });
    await writeFile(this.file, JSON.stringify({ version: SESSION_VERSION, ...session }), { mode: 0o600 });
    return session;
  }
}

/** An expired token is a 400, not a 401. */
function isOfToken({ status, body }: Refusal): boolean {
  return status === 401 || (status === 400 && /ExpiredToken|InvalidToken/.test(body));
}

function sessionIn(value: unknown): Session | undefined {
  const [accessJwt, refreshJwt] = [objectAt(value).accessJwt, objectAt(value).refreshJwt].map(stringOf);
  return accessJwt && refreshJwt ? { accessJwt, refreshJwt } : undefined;
}
