import type { RequestHandler } from 'express';
import type { Logger } from 'pino';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Service } from '../service/service.ts';

let processRegistry: Registry | undefined;

/** `observe` times and logs each request; `report` answers Prometheus. */
export function createMetrics(
  service: Service,
  logger: Logger,
): { observe: RequestHandler; report: RequestHandler } {
  const registry = serviceRegistry(service);
  const durations = new Histogram({
    name: 'swaygraph_http_request_duration_seconds',
    help: 'Time to answer a request',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
    registers: [registry],
  });
  if (!processRegistry) {
    processRegistry = new Registry();
    collectDefaultMetrics({ register: processRegistry });
  }
  const all = Registry.merge([registry, processRegistry]);

  return {
    observe(request, response, next) {
      const startedMs = performance.now();
      response.on('finish', () => {
        // The route's pattern, never the address: that would hold users' text, and have no end of values.
        const labels = {
          method: request.method,
          route: request.route?.path ?? 'other',
          status: response.statusCode,
        };
        const tookMs = performance.now() - startedMs;
        durations.observe(labels, tookMs / 1000);
        if (logger.isLevelEnabled('info')) logger.info({ ...labels, tookMs: Math.round(tookMs) }, 'request');
      });
      next();
    },
    async report(_request, response) {
      response.type(all.contentType).send(await all.metrics());
    },
  };
}

function serviceRegistry(service: Service): Registry {
  const registry = new Registry();
  new Counter({
    name: 'swaygraph_cache_lookups_total',
    help: 'Answers looked for in the cache',
    labelNames: ['result'],
    registers: [registry],
    collect() {
      this.reset();
      this.inc({ result: 'hit' }, service.counters.cacheHits);
      this.inc({ result: 'miss' }, service.counters.cacheMisses);
    },
  });
  new Gauge({
    name: 'swaygraph_cache_bytes',
    help: 'Size of the cached answers',
    registers: [registry],
    collect() {
      this.set(service.load.cacheBytes);
    },
  });
  new Gauge({
    name: 'swaygraph_jobs',
    help: 'Jobs running or waiting',
    labelNames: ['lane'],
    registers: [registry],
    collect() {
      for (const [lane, jobs] of Object.entries(service.load.queued)) this.set({ lane }, jobs);
    },
  });
  return registry;
}
