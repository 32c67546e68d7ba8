// Who may call. A web page must not be able to drive a service that runs on its visitor's machine.
import { createHash, timingSafeEqual } from 'node:crypto';
import type { RequestHandler } from 'express';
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

export function requireToken(token: string): RequestHandler {
  const digest = (text: string) => createHash('sha256').update(text).digest();
  const expected = digest(token);
  return ({ headers }, _response, next) => {
    const given = /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
    if (timingSafeEqual(digest(given), expected)) return next();
    next(new HttpProblem(401, 'Send the service’s token in the header Authorization: Bearer TOKEN.'));
  };
}
