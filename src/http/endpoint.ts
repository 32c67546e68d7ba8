import type { Request, Response } from 'express';
import type { z } from 'zod';
import type { Caller, Service } from '../service/service.ts';

export interface Call<Options, Body> {
  service: Service;
  /** The path's and the query's parameters, checked. */
  options: Options;
  body: Body;
  /** Its signal aborts on a disconnect or after the service's time-out. */
  caller: Caller;
  request: Request;
  response: Response;
}

/** One route below `/v1`. Its validation and its OpenAPI operation both come from this. */
export interface Endpoint<Options extends z.ZodObject = z.ZodObject, Body extends z.ZodType = z.ZodType> {
  method: 'get' | 'post' | 'put' | 'delete';
  /** As in OpenAPI: `/topics/{tag}/urls`. */
  path: string;
  summary: string;
  /** Strict. An option named in the path comes from there, and the rest from the query. */
  options: Options;
  /** A JSON body. */
  body?: Body;
  /** Types of body that `handle` reads from the request itself, within a bound of its own. */
  rawBody?: string[];
  /** For a JSON body; 1 MiB unless set. */
  maxBodyBytes?: number;
  /** The JSON reply. */
  reply?: z.ZodType;
  /** Other types of reply, which `handle` writes itself. */
  rawReply?: string[];
  /** Unless set, any method but GET counts as a write, which a read-only caller is refused. */
  changesNothing?: boolean;
  /** Unless set, each request counts against the caller's rate; if set, `handle` calls `caller.admit`. */
  admitsItself?: boolean;
  /** Returns the JSON reply, or undefined once it has written its own. */
  handle(call: Call<z.output<Options>, z.output<Body>>): Promise<object | undefined>;
}

export function defineEndpoint<Options extends z.ZodObject, Body extends z.ZodType>(
  endpoint: Endpoint<Options, Body>,
): Endpoint {
  return endpoint as unknown as Endpoint;
}

export function pathParameters(path: string): string[] {
  return Array.from(path.matchAll(/\{(\w+)\}/g), (match) => match[1]);
}
