// Reading from a connection: in lines, and without waiting for ever.
import type { Readable } from 'node:stream';
import { SwaygraphError } from '../../model/errors.ts';

export const MAX_EVENT_CHARACTERS = 2 ** 20;

/** The stream's chunks. Only time spent waiting for one is silence, so a reader that holds back is not cut off. */
export async function* untilSilent<Chunk>(stream: Readable, silenceSeconds?: number): AsyncGenerator<Chunk> {
  const giveUp = () => stream.destroy(new SwaygraphError('unavailable', `silent for ${silenceSeconds} s`));
  const listen = () => (silenceSeconds ? setTimeout(giveUp, silenceSeconds * 1000) : undefined);
  let timer = listen();
  try {
    for await (const chunk of stream) {
      clearTimeout(timer);
      yield chunk;
      timer = listen();
    }
  } finally {
    clearTimeout(timer);
  }
}

/** The lines that each chunk completes. One past the limit comes as null, and is never held whole. */
export async function* linesOf(stream: Readable, silenceSeconds?: number): AsyncGenerator<(string | null)[]> {
  const finish = (line: string) => (line.length > MAX_EVENT_CHARACTERS ? null : line.trim());
  let rest = '';
  for await (const chunk of untilSilent<string>(stream.setEncoding('utf8'), silenceSeconds)) {
    const parts = chunk.split('\n');
    parts[0] = rest.length > MAX_EVENT_CHARACTERS ? rest : rest + parts[0];
    rest = parts.pop() as string;
    yield parts.map(finish);
  }
  if (rest !== '') yield [finish(rest)];
}

export const TOO_LONG = `it is longer than ${MAX_EVENT_CHARACTERS} characters`;

export function closedByPeer(): SwaygraphError {
  return new SwaygraphError('unavailable', 'the other side closed the connection');
}
