import express, { type Express } from 'express';
import helmet from 'helmet';
import { destination, pino } from 'pino';
import type { Service } from '../service/service.ts';
import { authorize, loopbackHostOnly, sameOriginOnly, type Tokens } from './access.ts';
import { apiRouter } from './api.ts';
import { apiDocsRouter } from './api-docs.ts';
import { callers } from './caller.ts';
import { dashboardRouter } from './dashboard.ts';
import { endpoints } from './endpoints/index.ts';
import { healthHandler } from './health.ts';
import { createMetrics } from './metrics.ts';
import type { ServerSettings } from './options.ts';
import { HttpProblem, problemHandler } from './problems.ts';

const GUARDED = /^\/(?:v1\/(?!openapi\.json$)|metrics)/i;

/** The service speaks plain HTTP; TLS, and the headers that demand it, belong to a proxy. */
const pageHeaders = helmet({
  strictTransportSecurity: false,
  contentSecurityPolicy: {
    directives: {
      upgradeInsecureRequests: null,
      fontSrc: ["'self'"],
      styleSrc: ["'self'", "'unsafe-inline'"],
    },
  },
});

export function createApp(service: Service, settings: ServerSettings, tokens: Tokens = {}): Express {
  const logger = pino({ level: settings.logLevel, base: null }, destination(process.stderr.fd));
  const metrics = createMetrics(service, logger);
  const app = express().disable('x-powered-by').disable('etag');

  app.use(metrics.observe);
  if (!tokens.token && !tokens.readToken) app.use(loopbackHostOnly);
  const admit = authorize(tokens, settings.readOnly);
  app.use((request, response, next) => {
    if (!GUARDED.test(request.path)) return pageHeaders(request, response, next);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    sameOriginOnly(request, response, (refusal) =>
      refusal ? next(refusal) : admit(request, response, next),
    );
  });
  app.use(apiRouter(endpoints, service, callers(settings)));
  app.get('/metrics', metrics.report);
  app.get('/health', healthHandler(service.dataset));
  app.use(apiDocsRouter(endpoints), dashboardRouter());
  app.use(() => {
    throw new HttpProblem(404, 'There is no such route. /docs lists them.');
  });
  return app.use(problemHandler(logger));
}
