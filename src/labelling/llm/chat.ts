// The chat completions of OpenAI's API, which Ollama, llama.cpp, vLLM and most providers also serve.
import { SwaygraphError } from '../../model/errors.ts';
import { systemClock } from '../../runtime/clock.ts';
import { ApiClient } from '../../sources/networks/api/client.ts';
import { Refusal, withoutSecrets } from '../../sources/networks/api/request.ts';
import { bearer } from '../../sources/networks/api/settings.ts';
import { objectAt, objectsOf, stringOf } from '../../sources/networks/payload.ts';
import type { LabelContext } from '../labeller.ts';

/** A local server may first have to load its model. */
const TIMEOUT_MS = 5 * 60_000;

/** Returns a function from messages to the model's reply. */
export function chatWith(
  address: URL,
  model: string,
  context: LabelContext,
): (messages: object[]) => Promise<string> {
  const { clock = systemClock, signal, onNotice } = context;
  const key = process.env.SWAYGRAPH_LLM_KEY;
  const headers = key ? bearer(key) : {};
  const client = new ApiClient(address, headers, { clock, signal, onNotice }, { timeoutMs: TIMEOUT_MS });
  let takesTemperature = true;

  async function complete(messages: object[]): Promise<unknown> {
    const settings = takesTemperature && { temperature: 0 };
    try {
      return await client.post('/chat/completions', { model, messages, ...settings });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { status, body } = error;
      // Some reasoning models take none.
      if (settings && body.includes('temperature')) {
        takesTemperature = false;
        return complete(messages);
      }
      // A server may quote part of a key that it refuses.
      const message =
        status === 401 ? `SWAYGRAPH_LLM_KEY is ${key ? 'refused' : 'not set'}` : complaintIn(body);
      throw new Refusal(address, status, JSON.stringify({ message }));
    }
  }

  return async (messages) => {
    const [choice] = objectsOf(objectAt(await complete(messages)).choices);
    if (!choice) throw new SwaygraphError('input', `${address.host} did not answer with a chat completion.`);
    return withoutSecrets(stringOf(objectAt(choice.message).content) ?? '', headers);
  };
}

function complaintIn(body: string): string | undefined {
  try {
    const { error, message } = objectAt(JSON.parse(body));
    return stringOf(objectAt(error).message) ?? stringOf(error) ?? stringOf(message);
  } catch {
    return undefined;
  }
}
