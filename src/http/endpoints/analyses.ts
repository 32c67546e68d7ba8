import { z } from 'zod';
import type { Analysis } from '../../catalogue/analysis.ts';
import { catalogue } from '../../catalogue/index.ts';
import { shapeOf } from '../../catalogue/text-options.ts';
import { engineOption } from '../../engines/engine.ts';
import { parseOptions } from '../../model/options.ts';
import { defineEndpoint, type Endpoint, pathParameters } from '../endpoint.ts';
import { MAX_HTTP_LIMIT } from '../options.ts';

const CONTENT_TYPES = { json: 'application/json; charset=utf-8', csv: 'text/csv; charset=utf-8' };

/** A route for each one that the catalogue lists. */
export const analysisEndpoints: Endpoint[] = catalogue.flatMap((analysis) =>
  analysis.routes.map((path) =>
    defineEndpoint({
      method: 'get',
      path,
      summary: analysis.summary,
      options: z.strictObject({
        ...routeShape(analysis, path),
        engine: engineOption,
        format: z.enum(['json', 'csv']).default('json').describe('As CSV, the reply holds only the results'),
      }),
      reply: analysis.report,
      rawReply: ['text/csv'],
      admitsItself: true,
      async handle({ service, options: { engine, format, ...options }, caller, response }) {
        // A route's schema lacks the checks that compare one option with another.
        const checked = analysis.options.def.checks?.length
          ? parseOptions(analysis.options, options)
          : options;
        const body = await service.answer(analysis.name, checked, caller, { engine, format });
        if (format === 'csv') response.attachment(`${analysis.name.replace(' ', '-')}.csv`);
        response
          .writeHead(200, { 'Content-Type': CONTENT_TYPES[format], 'Content-Length': body.length })
          .end(body);
        return undefined;
      },
    }),
  ),
);

/** The analysis's options, less those that name files or belong to its other route, and with a lower limit. */
function routeShape({ options, localOnly = [], routes }: Analysis, path: string): object {
  const elsewhere = routes.flatMap(pathParameters).filter((name) => !pathParameters(path).includes(name));
  const shape = Object.fromEntries(
    Object.entries(options.shape).filter(([name]) => !localOnly.includes(name) && !elsewhere.includes(name)),
  );
  if (shape.limit instanceof z.ZodDefault || shape.limit instanceof z.ZodOptional) {
    const { defaultValue, description = '' } = shapeOf(shape.limit);
    const rows = shape.limit.unwrap() as z.ZodNumber;
    const bounded = rows.max(Math.min(rows.maxValue ?? MAX_HTTP_LIMIT, MAX_HTTP_LIMIT));
    const fits = typeof defaultValue === 'number' && defaultValue <= MAX_HTTP_LIMIT;
    shape.limit = (fits ? bounded.default(defaultValue) : bounded.optional()).describe(description);
  }
  return shape;
}
