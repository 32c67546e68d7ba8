import { mockNetwork } from '../support/networks/mock.ts';

export function completion(content) {
  return { choices: [{ index: 0, message: { role: 'assistant', content }, finish_reason: 'stop' }] };
}

/** The posts of a request to a language model. */
export function dataOf({ body }) {
  return JSON.parse(JSON.parse(body).messages.at(-1).content);
}

/** A stand-in for a chat completions server. By default it replies with the first word of the post. */
export async function mockLlm(answer = () => undefined) {
  const { address, calls } = await mockNetwork({
    http(call, response) {
      const { reply, post } = dataOf(call);
      const given = answer(reply ?? post, call, response);
      // Null leaves the request hanging.
      return given === null ? undefined : (given ?? completion((reply ?? post).split(' ')[0]));
    },
  });
  return { calls, options: { by: 'llm', url: `${address}/v1`, model: 'tiny', concurrency: 1 } };
}

export function post(id, text, rest) {
  return { type: 'post', id, authorId: `u${id}`, text, createdAt: '2024-05-01T12:00:00Z', ...rest };
}

export const THREADS = [
  post('1', 'Tea beats coffee'),
  post('2', 'attack on tea', { replyTo: '1' }),
  post('3', 'support for both', { replyTo: '2', mentions: ['u1'] }),
  post('4', 'attack that is given otherwise', { replyTo: '1', stance: 'none' }),
  post('5', 'Rain is near'),
  post('6', 'attack sobre la lluvia', { replyTo: '5', lang: 'es' }),
  post('7', 'attack on what is missing', { replyTo: 'gone' }),
];
