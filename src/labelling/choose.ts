import { SwaygraphError } from '../model/errors.ts';
import type { LabelTask } from '../model/records.ts';
import { optionHint } from '../model/wording.ts';
import { encoderLabeller } from './encoder/labeller.ts';
import type { LabelContext, Labeller } from './labeller.ts';
import { llmLabeller } from './llm/labeller.ts';
import type { LabellerOptions } from './schemas.ts';

/** Checks the options. Nothing is fetched or sent until the first label is asked for. */
export function chooseLabeller(task: LabelTask, options: LabellerOptions, context: LabelContext): Labeller {
  const [encoder, llm] = [optionHint('by', 'encoder'), optionHint('by', 'llm')];
  if (options.by === 'llm') return llmLabeller(task, options, context);
  const stray = (['url', 'model', 'concurrency'] as const).find((name) => options[name] !== undefined);
  if (stray) throw new SwaygraphError('usage', `${optionHint(stray)} goes with ${llm}.`);
  if (options.by === 'encoder') return encoderLabeller(task, context);
  throw new SwaygraphError(
    'usage',
    `Choose a model: ${encoder} runs on this machine, and ${llm} asks a server.`,
  );
}
