import type { Request, Response } from 'express';
import { LRUCache } from 'lru-cache';
import { SwaygraphError } from '../model/errors.ts';
import { TokenBucket } from '../runtime/token-bucket.ts';
import type { Caller } from '../service/service.ts';
import type { ServerSettings } from './options.ts';
import { HttpProblem } from './problems.ts';

const REMEMBERED_ADDRESSES = 10_000;

export type CallerOf = (request: Request, response: Response) => Caller;

/** Ties each request's work to its connection, its time-out and its address's rate. */
export function callers({ rateLimit, timeoutSeconds }: ServerSettings): CallerOf {
  const buckets = new LRUCache<string, TokenBucket>({
    max: REMEMBERED_ADDRESSES,
    memoMethod: () => new TokenBucket(rateLimit, rateLimit),
  });

  class HttpCaller implements Caller {
    private readonly request: Request;
    private readonly response: Response;
    private controller?: AbortController;

    constructor(request: Request, response: Response) {
      this.request = request;
      this.response = response;
    }

    get signal(): AbortSignal {
      this.controller ??= abortWith(this.response, timeoutSeconds);
      return this.controller.signal;
    }

    admit(): void {
      if (buckets.memo(this.request.socket.remoteAddress ?? '').take()) return;
      throw new HttpProblem(429, `More than ${rateLimit} requests a second need new work. Slow down.`);
    }
  }
  return (request, response) => new HttpCaller(request, response);
}

function abortWith(response: Response, timeoutSeconds: number): AbortController {
  const controller = new AbortController();
  const timeOut = () => controller.abort(new SwaygraphError('timeout', `Stopped after ${timeoutSeconds} s.`));
  const timer = setTimeout(timeOut, timeoutSeconds * 1000).unref();
  const end = () => {
    clearTimeout(timer);
    if (!response.writableFinished)
      controller.abort(new SwaygraphError('unavailable', 'The caller has gone.'));
  };
  if (response.closed) end();
  else response.once('close', end);
  return controller;
}
