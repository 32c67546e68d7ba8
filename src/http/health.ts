import type { RequestHandler } from 'express';
import { z } from 'zod';
import type { Dataset } from '../dataset/dataset.ts';
import { VERSION } from '../runtime/version.ts';

const PROBE_EVERY_MS = 1000;
const PROBE_WAIT_MS = 50;

export const healthSchema = z.object({
  status: z.enum(['ok', 'degraded']).describe('Degraded while Neo4j is away; the loaded graph still answers'),
  neo4j: z.enum(['up', 'down', 'none']),
  version: z.string(),
});

/** Never waits long for Neo4j: a slow probe's result serves the next caller. */
export function healthHandler({ store }: Dataset): RequestHandler {
  let neo4j: z.output<typeof healthSchema>['neo4j'] = store ? 'up' : 'none';
  let nextProbeMs = 0;
  const probe = async () => {
    nextProbeMs = Number.POSITIVE_INFINITY;
    neo4j = (await store?.revision().catch(() => undefined)) === undefined ? 'down' : 'up';
    nextProbeMs = performance.now() + PROBE_EVERY_MS;
  };
  return async (_request, response) => {
    if (store && performance.now() >= nextProbeMs) {
      await Promise.race([probe(), new Promise((resolve) => setTimeout(resolve, PROBE_WAIT_MS).unref())]);
    }
    response.json({ status: neo4j === 'down' ? 'degraded' : 'ok', neo4j, version: VERSION });
  };
}
