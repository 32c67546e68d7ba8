// Errors as RFC 9457 problem details.
import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler } from 'express';
import type { Logger } from 'pino';
import { z } from 'zod';
import { type ErrorKind, SwaygraphError } from '../model/errors.ts';

export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
});

const STATUS_OF: Record<ErrorKind, number> = {
  usage: 400,
  input: 400,
  'not-found': 404,
  conflict: 409,
  unavailable: 503,
  timeout: 503,
};

/** A refusal that only HTTP has a word for. */
export class HttpProblem extends Error {
  readonly status: number;

  constructor(status: number, detail: string) {
    super(detail);
    this.status = status;
  }
}

export function problemHandler(logger: Logger): ErrorRequestHandler {
  return (error, request, response, _next) => {
    if (request.socket.destroyed) return;
    // Express and its body parser mark a caller's mistakes with a status, as HttpProblem does.
    const status = error instanceof SwaygraphError ? STATUS_OF[error.kind] : Number(error?.status) || 500;
    if (status === 500)
      logger.error({ err: error, method: request.method, path: request.path }, 'request failed');
    if (response.headersSent) return void response.destroy();
    if (status === 429 || status === 503) response.set('Retry-After', '1');
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    const detail = status === 500 ? 'The request failed. The service’s log says why.' : error.message;
    const problem = { type: 'about:blank', title: STATUS_CODES[status], status, detail };
    response.removeHeader('Content-Disposition');
    response.status(status).type('application/problem+json').send(JSON.stringify(problem));
  };
}
