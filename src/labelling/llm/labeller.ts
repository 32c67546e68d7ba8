import { SwaygraphError } from '../../model/errors.ts';
import type { LabelTask } from '../../model/records.ts';
import { optionHint } from '../../model/wording.ts';
import { Refusal } from '../../sources/networks/api/request.ts';
import type { LabelContext, Labeller } from '../labeller.ts';
import type { LabellerOptions } from '../schemas.ts';
import { chatWith } from './chat.ts';
import { labelIn, messagesFor } from './prompt.ts';

const CONCURRENCY = 4;
/** What a server answers to one text, such as one that its filter stops, and also to a wrong setting. */
const TEXT_REFUSALS = [400, 413, 422];
const HARMLESS = { parent: 'It is raining.', text: 'So it is.' };

export function llmLabeller(task: LabelTask, options: LabellerOptions, context: LabelContext): Labeller {
  const address = addressOf(
    settingOf(options, 'url', 'an OpenAI-compatible address, such as http://localhost:11434/v1 for Ollama'),
  );
  const model = settingOf(options, 'model', 'the name of a model that the server has');
  const chat = chatWith(address, model, context);
  let probe: Promise<unknown> | undefined;
  return {
    model: `llm:${model}`,
    destination: address.href,
    concurrency: options.concurrency ?? CONCURRENCY,
    async label(question) {
      try {
        const reply = await chat(messagesFor(task, question));
        const label = labelIn(task, reply);
        return label
          ? { label }
          : { label: null, reason: 'the reply was not one of the labels', example: reply };
      } catch (error) {
        if (!(error instanceof Refusal && TEXT_REFUSALS.includes(error.status))) throw error;
        // If a harmless text is refused too, the fault is not this post's, and the run ends.
        probe ??= chat(messagesFor(task, HARMLESS));
        await probe;
        return { label: null, reason: 'the server refused the text', example: error.message };
      }
    },
  };
}

function settingOf(options: LabellerOptions, name: 'url' | 'model', meaning: string): string {
  const variable = `SWAYGRAPH_LLM_${name.toUpperCase()}`;
  const value = options[name] ?? process.env[variable];
  if (!value) throw new SwaygraphError('usage', `Give ${optionHint(name)}, or set ${variable}: ${meaning}.`);
  return value;
}

/** The address is shown, so it may hold no secret. Nor is a wrong one quoted. */
function addressOf(text: string): URL {
  if (/^https?:\/\/[^@?#]+$/i.test(text) && URL.canParse(text))
    return new URL(text.replace(/\/chat\/completions\/?$/, ''));
  throw new SwaygraphError(
    'usage',
    'The address must start with http:// or https://, and hold no password or query. A key goes in SWAYGRAPH_LLM_KEY.',
  );
}
