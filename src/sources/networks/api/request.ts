import { type ErrorKind, messageOf, quote, SwaygraphError } from '../../../model/errors.ts';
import { VERSION } from '../../../runtime/version.ts';
import { inMebibytes, MAX_VALUE_CHARACTERS } from '../../files/limits.ts';
import { objectAt, objectsOf, stringOf } from '../payload.ts';

export const USER_AGENT = `swaygraph/${VERSION}`;

/** A network's refusal. Only one of kind `unavailable` is worth another try. */
export class Refusal extends SwaygraphError {
  readonly status: number;
  readonly body: string;
  readonly headers: Headers;

  constructor(url: URL, status: number, body: string, headers = new Headers()) {
    const advice = status === 401 || status === 403 ? ' Check the credentials.' : '';
    super(kindOf(status), `${url.host} answered ${status}${explanation(body)}.${advice}`);
    this.status = status;
    this.body = body;
    this.headers = headers;
  }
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
}

/** Resolves once the headers of a successful answer are in. */
export async function request(url: URL, init: Request): Promise<Response> {
  const response = await fetch(url, { ...init, headers: { 'User-Agent': USER_AGENT, ...init.headers } });
  if (response.ok) return response;
  throw new Refusal(url, response.status, await textOf(response.body ?? []), response.headers);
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
