import { z } from 'zod';
import type { Collection } from '../../live/collect/collection.ts';
import { collectReportSchema } from '../../live/collect/schemas.ts';
import { queryOption } from '../../model/options.ts';
import type { Service } from '../../service/service.ts';
import { collectOptions } from '../../sources/collect/options.ts';
import { defineEndpoint, type Endpoint } from '../endpoint.ts';
import { HttpProblem } from '../problems.ts';
import { type CollectRunReply, runReply } from './data-schemas.ts';
import { whileOpen } from './streams/push.ts';

const MAX_POSTS = 100_000;
const NOT_SAVED = 'This service keeps its data in memory, so what was collected lasts only until it stops.';

/** A caller neither says where the service connects, nor spends its owner's money. */
const collectBody = collectOptions.pick({ since: true, until: true, with: true }).extend({
  network: z.enum(
    ['bluesky', 'mastodon', 'reddit'],
    'expected bluesky, mastodon or reddit; x bills, so only the command takes it',
  ),
  query: queryOption,
  maxPosts: z.int().min(1).max(MAX_POSTS).default(10_000),
});

/** One at a time, as runs would share the networks' rate limits. */
const runs = new WeakMap<Service, { network: string; query: string; collection: Collection; stop(): void }>();

function describeRun(service: Service): CollectRunReply {
  const run = runs.get(service);
  return { run: run ? { network: run.network, query: run.query, ...run.collection.progress } : null };
}

export const collectEndpoints: Endpoint[] = [
  defineEndpoint({
    method: 'post',
    path: '/collect',
    summary: 'Collect past posts from a network. The reply comes when the run ends; a disconnect stops it',
    options: z.strictObject({}),
    body: collectBody,
    reply: collectReportSchema,
    async handle({ service, body, response }) {
      const { Collection, intoDataset } = await import('../../live/collect/index.ts');
      if (runs.has(service))
        throw new HttpProblem(503, 'Another run is collecting. Try again after it, or stop it.');
      const stopping = new AbortController();
      const signal = AbortSignal.any([stopping.signal, whileOpen(service, response)]);
      const collection = new Collection(collectOptions.parse(body), { signal });
      runs.set(service, {
        network: body.network,
        query: body.query,
        collection,
        stop: () => stopping.abort(),
      });
      const report = await collection.run(intoDataset(service.dataset)).finally(() => runs.delete(service));
      return service.dataset.store ? report : { ...report, warnings: [...report.warnings, NOT_SAVED] };
    },
  }),
  defineEndpoint({
    method: 'get',
    path: '/collect',
    summary: 'Say how far the run has come, and how long it must wait for a rate limit',
    options: z.strictObject({}),
    reply: runReply,
    admitsItself: true,
    async handle({ service, response }) {
      response.set('Cache-Control', 'no-store');
      return describeRun(service);
    },
  }),
  defineEndpoint({
    method: 'delete',
    path: '/collect',
    summary: 'Stop the run. It stores what it has, and its own request gets the counts',
    options: z.strictObject({}),
    reply: runReply,
    async handle({ service }) {
      runs.get(service)?.stop();
      return describeRun(service);
    },
  }),
];
