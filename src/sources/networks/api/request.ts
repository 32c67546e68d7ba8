import { type ErrorKind, messageOf, quote, SwaygraphError } from '../../../model/errors.ts';
import { VERSION } from '../../../runtime/version.ts';
import { inMebibytes, MAX_VALUE_CHARACTERS } from '../../files/limits.ts';
import { objectAt, objectsOf, stringOf } from '../payload.ts';

export const USER_AGENT = `swaygraph/${VERSION}`;
/** A shorter one would also match ordinary words. */
const MIN_SECRET_LENGTH = 8;
const USAGE_CAP_ADVICE = 'The app has used up its monthly cap, which waiting does not lift.';

/** A network's refusal. Only one of kind `unavailable` is worth another try. */
export class Refusal extends SwaygraphError {
  readonly status: number;
  readonly body: string;
  readonly headers: Headers;

  constructor(url: URL, status: number, body: string, headers = new Headers()) {
    const answered = `${url.host} answered ${status}${explanation(body)}.`;
    if (status === 429 && isUsageCap(body)) super('conflict', `${answered} ${USAGE_CAP_ADVICE}`);
    else super(kindOf(status), [401, 403].includes(status) ? `${answered} Check the credentials.` : answered);
    this.status = status;
    this.body = body;
    this.headers = headers;
  }
}

/** X refuses with the status of a rate limit when the month's posts are used up. */
export function isUsageCap(body: string): boolean {
  return /usage-capped|UsageCapExceeded/.test(body);
}

function kindOf(status: number): ErrorKind {
  if (status === 404 || status === 410) return 'not-found';
  return status >= 500 || [408, 409, 420, 429].includes(status) ? 'unavailable' : 'input';
}

/** What an error body says, in any of the networks' shapes; empty when it says nothing. */
export function explanation(body: string): string {
  try {
    const value = objectAt(JSON.parse(body));
    const { detail, message, title, error } = objectsOf(value.errors)[0] ?? value;
    const said = [error ?? title, detail ?? message].flatMap((part) => stringOf(part) ?? []).join(': ');
    return said && `: ${quote(said)}`;
  } catch {
    return '';
  }
}

export interface Request {
  method?: 'GET' | 'POST';
  headers?: Record<string, string>;
  body?: string | URLSearchParams;
  signal?: AbortSignal;
  redirect?: 'manual';
}

/** Resolves once the headers of a successful answer are in. */
export async function request(url: URL, init: Request): Promise<Response> {
  // A redirect to another server drops the Authorization header, but would repeat a body with a password.
  const redirect = init.redirect ?? (init.body ? 'manual' : 'follow');
  const headers = { 'User-Agent': USER_AGENT, ...init.headers };
  const response = await fetch(url, { ...init, redirect, headers });
  if (response.ok) return response;
  const body = withoutSecrets(await textOf(response.body ?? []), init.headers);
  throw new Refusal(url, response.status, body, response.headers);
}

/** An error may repeat what it was sent, and is shown and stored. */
export function withoutSecrets(body: string, headers: Request['headers']): string {
  const secrets = [headers?.Authorization?.split(' ')[1], process.env.BLUESKY_APP_PASSWORD];
  return secrets.reduce<string>(
    (text, secret) =>
      secret && secret.length >= MIN_SECRET_LENGTH ? text.replaceAll(secret, '[secret]') : text,
    body,
  );
}

export async function textOf(body: AsyncIterable<Uint8Array> | Uint8Array[]): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body) {
    chunks.push(chunk);
    bytes += chunk.length;
    if (bytes > MAX_VALUE_CHARACTERS) {
      throw new SwaygraphError('input', `An answer is longer than ${inMebibytes(MAX_VALUE_CHARACTERS)}.`);
    }
  }
  return Buffer.concat(chunks).toString();
}

/** `fetch` says only "fetch failed", and keeps the reason in the cause. */
export function reasonOf(error: unknown): string {
  const root = error instanceof TypeError && error.cause ? error.cause : error;
  return messageOf(root) || ((root as NodeJS.ErrnoException).code ?? 'the connection failed');
}
