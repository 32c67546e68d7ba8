// Who may call. A web page must not be able to drive a service that runs on its visitor's machine.
import { createHash, timingSafeEqual } from 'node:crypto';
import type { RequestHandler, Response } from 'express';
import { HttpProblem } from './problems.ts';

const LOOPBACK = /^(?:localhost|127(?:\.\d{1,3}){3}|::1|\[::1\])$/i;

export function isLoopback(host: string): boolean {
  return LOOPBACK.test(host);
}

/** A page can point its own name at 127.0.0.1, but cannot change the Host that its browser sends. */
export const loopbackHostOnly: RequestHandler = ({ headers }, _response, next) => {
  if (isLoopback((headers.host ?? '').replace(/:\d+$/, ''))) return next();
  next(new HttpProblem(403, 'Without SWAYGRAPH_TOKEN, the service answers only as localhost.'));
};

/** Following a link to the API is allowed; a script, image or form of another site is not. */
export const sameOriginOnly: RequestHandler = ({ headers }, _response, next) => {
  const { origin, host, 'sec-fetch-site': site = 'none', 'sec-fetch-dest': destination } = headers;
  const isOwn =
    origin === undefined
      ? site === 'none' || site === 'same-origin' || destination === 'document'
      : origin === `http://${host}` || origin === `https://${host}`;
  next(isOwn ? undefined : new HttpProblem(403, 'Requests from another origin are refused.'));
};

export interface Tokens {
  token?: string;
  /** Opens every route but those that write. */
  readToken?: string;
}

/** Lets in whoever has a token, or anyone when there is none, and notes whether they may write. */
export function authorize({ token, readToken }: Tokens, readOnly: boolean): RequestHandler {
  const [isFull, isRead] = [token, readToken].map(matcherOf);
  const isOpen = !token && !readToken;
  return ({ headers }, response, next) => {
    const given = /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
    const isOwner = isOpen || isFull(given);
    response.locals.mayWrite = isOwner && !readOnly;
    if (isOwner || isRead(given)) return next();
    next(new HttpProblem(401, 'Send the service’s token in the header Authorization: Bearer TOKEN.'));
  };
}

export function mayWrite(response: Response): boolean {
  return response.locals.mayWrite === true;
}

export const writersOnly: RequestHandler = (_request, response, next) => {
  const refusal = 'This route changes the data, and your access is read-only.';
  next(mayWrite(response) ? undefined : new HttpProblem(403, refusal));
};

function matcherOf(token?: string): (given: string) => boolean {
  if (!token) return () => false;
  const digest = (text: string) => createHash('sha256').update(text).digest();
  const expected = digest(token);
  return (given) => timingSafeEqual(digest(given), expected);
}
