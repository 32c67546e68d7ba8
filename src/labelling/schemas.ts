import { z } from 'zod';
import { filterShape, postOption } from '../model/options.ts';

export const labellerShape = {
  by: z
    .enum(['encoder', 'llm'])
    .optional()
    .describe('e5 on this machine, or a language model at an address of yours'),
  url: z
    .string()
    .min(1)
    .optional()
    .describe(
      'For llm: an OpenAI-compatible address, such as http://localhost:11434/v1. Or SWAYGRAPH_LLM_URL',
    ),
  model: z
    .string()
    .min(1)
    .max(150)
    .optional()
    .describe('For llm: the model’s name there. Or SWAYGRAPH_LLM_MODEL'),
  concurrency: z.int().min(1).max(64).optional().describe('For llm: requests at a time (default: 4)'),
};
export type LabellerOptions = z.output<z.ZodObject<typeof labellerShape>>;

export const labelOptions = z.strictObject({
  ...labellerShape,
  thread: postOption.optional().describe('Only the thread of this post'),
  ...filterShape,
  clear: z.boolean().default(false).describe('Remove the stored labels instead'),
  dryRun: z.boolean().default(false).describe('Only say what would be done'),
});
export type LabelOptions = z.output<typeof labelOptions>;
