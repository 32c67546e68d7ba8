import express, { type RequestHandler, Router } from 'express';
import { LRUCache } from 'lru-cache';
import { textConverter } from '../catalogue/text-options.ts';
import { parseOptions } from '../model/options.ts';
import type { Service } from '../service/service.ts';
import { writersOnly } from './access.ts';
import type { CallerOf } from './caller.ts';
import type { Endpoint } from './endpoint.ts';
import { HttpProblem } from './problems.ts';

const MAX_BODY_BYTES = 2 ** 20;
const REMEMBERED_ADDRESSES = 200;

/** Routes the endpoints. A known path with another method is a 405. */
export function apiRouter(endpoints: Endpoint[], service: Service, callerOf: CallerOf): Router {
  const router = Router();
  const routeOf = (path: string) => `/v1${path.replace(/\{(\w+)\}/g, ':$1')}`;
  for (const endpoint of endpoints) {
    const guards = endpoint.method === 'get' || endpoint.changesNothing ? [] : [writersOnly];
    const reading = endpoint.body ? [readJson(endpoint)] : [];
    router[endpoint.method](
      routeOf(endpoint.path),
      ...guards,
      ...reading,
      handlerOf(endpoint, service, callerOf),
    );
  }
  for (const path of new Set(endpoints.map((endpoint) => endpoint.path))) {
    const allowed = endpoints
      .filter((other) => other.path === path)
      .map(({ method }) => method.toUpperCase());
    router.all(routeOf(path), (request, response) => {
      response.set('Allow', allowed.join(', '));
      throw new HttpProblem(405, `${path} takes ${allowed.join(' or ')}, not ${request.method}.`);
    });
  }
  return router;
}

function readJson({ maxBodyBytes = MAX_BODY_BYTES, rawBody = [] }: Endpoint): RequestHandler {
  const parse = express.json({ limit: maxBodyBytes, strict: false });
  const types = ['application/json', ...rawBody];
  return (request, response, next) => {
    if (request.is(types) === false) throw new HttpProblem(415, `Send the body as ${types.join(' or ')}.`);
    parse(request, response, (error) =>
      next(error?.status === 413 ? new HttpProblem(413, `The body is over ${maxBodyBytes} bytes.`) : error),
    );
  };
}

function handlerOf(endpoint: Endpoint, service: Service, callerOf: CallerOf): RequestHandler {
  const fromText = textConverter(endpoint.options);
  // Checking the options would be much of the time of a cached answer.
  const checked = new LRUCache<string, Record<string, unknown>>({ max: REMEMBERED_ADDRESSES });
  return async (request, response) => {
    const caller = callerOf(request, response);
    if (!endpoint.admitsItself) caller.admit?.();
    const options =
      checked.get(request.url) ??
      parseOptions(endpoint.options, fromText({ ...request.query, ...request.params }));
    checked.set(request.url, options);
    const isRaw = endpoint.rawBody && request.is(endpoint.rawBody);
    const body = endpoint.body && !isRaw ? parseOptions(endpoint.body, request.body) : undefined;
    const reply = await endpoint.handle({ service, options, body, caller, request, response });
    if (reply) response.json(reply);
  };
}
