import { z } from 'zod';
import { reportSchema } from '../../analyses/report.ts';
import { trendsOptions } from '../../analyses/trends/schemas.ts';
import { streamStatusSchema } from '../../live/schemas.ts';
import type { Service } from '../../service/service.ts';
import { defineEndpoint, type Endpoint } from '../endpoint.ts';
import { collectEndpoints } from './collect.ts';
import { factsOfBody, LINE_TYPES, MAX_BATCH_BYTES, postedRecords } from './streams/posted.ts';
import { pushTrends } from './streams/push.ts';

const MAX_PUSHED_ROWS = 1000;

/** Loaded on first use, as it brings in the Neo4j driver. */
async function live(service: Service) {
  return (await import('../../live/live.ts')).liveOf(service);
}

export const streamsEndpoints: Endpoint[] = [
  ...collectEndpoints,
  defineEndpoint({
    method: 'get',
    path: '/trends/stream',
    summary: 'Server-sent events: the trends and the streams’ states, at once and after each batch',
    options: trendsOptions.extend({
      limit: z.int().min(1).max(MAX_PUSHED_ROWS).default(10).describe('How many rows to give'),
    }),
    rawReply: ['text/event-stream'],
    async handle({ service, options, response }) {
      return void (await pushTrends(service, await live(service), options, response));
    },
  }),
  defineEndpoint({
    method: 'get',
    path: '/streams',
    summary: 'List the streams that have written to the graph, with their gaps',
    options: z.strictObject({}),
    reply: reportSchema(streamStatusSchema),
    handle: async ({ service, options }) => ({
      results: await (await live(service)).statuses(),
      options,
      warnings: [],
    }),
  }),
  defineEndpoint({
    method: 'post',
    path: '/posts',
    summary: 'Store a batch of records: all of them, or none if one is wrong',
    options: z.strictObject({}),
    body: postedRecords,
    rawBody: LINE_TYPES,
    maxBodyBytes: MAX_BATCH_BYTES,
    reply: z.object({ records: z.int(), posts: z.int().describe('Posts and reposts that were new') }),
    async handle({ service, body, request }) {
      const { records, facts } = await factsOfBody(body, request);
      return { records, posts: await (await live(service)).post(facts) };
    },
  }),
];
