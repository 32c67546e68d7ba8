import { onTestFinished } from 'vitest';

/** Listens to server-sent events. `next` gives each one's data, and undefined at the end. */
export async function listenTo(url) {
  const controller = new AbortController();
  onTestFinished(() => controller.abort());
  const response = await fetch(url, { signal: controller.signal });
  async function* read() {
    let rest = '';
    for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
      const events = (rest + text).split('\n\n');
      rest = events.pop();
      for (const event of events) if (event.startsWith('data: ')) yield JSON.parse(event.slice(6));
    }
  }
  const events = read();
  const next = async () => (await events.next()).value;
  async function until(isWanted) {
    for (let event = await next(); event; event = await next()) if (isWanted(event)) return event;
    throw new Error('The events ended first.');
  }
  return { response, next, until };
}
