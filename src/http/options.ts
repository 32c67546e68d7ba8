import { z } from 'zod';
import { engineSettings } from '../engines/engine.ts';

/** Over HTTP; the CLI and the library allow more. */
export const MAX_HTTP_LIMIT = 100_000;

export const serverOptions = z.strictObject({
  host: z
    .string()
    .min(1)
    .default('127.0.0.1')
    .describe('The address to listen on; beyond loopback, set SWAYGRAPH_TOKEN'),
  port: z.int().min(0).max(65_535).default(3000).describe('The port; 0 takes a free one'),
  readOnly: z.boolean().default(false).describe('Refuse every request that would change the data'),
  timeoutSeconds: z
    .number()
    .min(0.01)
    .max(86_400)
    .default(120)
    .describe('An analysis is stopped after this long'),
  rateLimit: z
    .int()
    .min(1)
    .max(1_000_000)
    .default(100)
    .describe('Requests a second from one address that need new work'),
  maxQueue: z.int().min(0).max(10_000).default(64).describe('Jobs of one kind that may wait'),
  cacheMb: z.int().min(0).max(65_536).default(64).describe('Memory for finished answers'),
  logLevel: z
    .enum(['error', 'warn', 'info', 'silent'])
    .default('warn')
    .describe('At info, every request is logged'),
  ...engineSettings.shape,
});

export type ServerOptions = z.input<typeof serverOptions>;
export type ServerSettings = z.output<typeof serverOptions>;
