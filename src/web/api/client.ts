import { Shared } from '../lib/shared.ts';

export type Parameters = Record<string, string | number | undefined>;

/** Kept for the tab alone, and only ever sent in a header. */
const TOKEN_KEY = 'swaygraph-token';
const MAX_NAME_LENGTH = 60;

export const needsToken = new Shared(false);
/** Goes up after each write, so that whatever is on show is asked for again. */
export const dataVersion = new Shared(0);

export class ApiError extends Error {
  /** 0 when the service did not answer. */
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }

  /** Whether the same request may succeed later. */
  get isPassing(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

export function apiUrl(route: string, parameters: Parameters = {}): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined && value !== '');
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return `/v1${route}${given.length > 0 ? `?${query}` : ''}`;
}

/** Resolves only with a success. Anything else is an `ApiError` in the service's own words. */
export async function request(url: string, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  const token = sessionStorage.getItem(TOKEN_KEY);
  if (token) headers.set('Authorization', `Bearer ${token}`);
  const response = await fetch(url, { ...init, headers }).catch(() => {
    throw new ApiError(0, 'The service does not answer. Is swaygraph still running?');
  });
  if (response.ok) return response;
  if (response.status === 401) {
    sessionStorage.removeItem(TOKEN_KEY);
    needsToken.set(true);
  }
  const problem = await response.json().catch(() => ({}));
  throw new ApiError(response.status, problem.detail ?? `The service answered ${response.status}.`);
}

export async function write<Reply>(url: string, init: RequestInit): Promise<Reply> {
  try {
    return await (await request(url, init)).json();
  } finally {
    // An import that fails part of the way has still written something.
    dataVersion.set(dataVersion.value + 1);
  }
}

export function withJson(method: string, body: object): RequestInit {
  return { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
}

export async function signIn(token: string): Promise<void> {
  sessionStorage.setItem(TOKEN_KEY, token);
  await request(apiUrl('/summary'));
  needsToken.set(false);
}

/** A plain link could not carry the token. The file is named for the view's subject and the title. */
export async function download(url: string, title: string, extension: string): Promise<void> {
  const href = URL.createObjectURL(await (await request(url)).blob());
  const subject = decodeURIComponent(location.pathname.split('/')[2] ?? '').slice(0, MAX_NAME_LENGTH);
  const words = `${subject} ${title}`.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  Object.assign(document.createElement('a'), { href, download: `${words.join('-')}.${extension}` }).click();
  URL.revokeObjectURL(href);
}
