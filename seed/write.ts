import { writeText } from '../src/output/export/format.ts';
import { generate, type SeedOptions } from './generate.ts';

const CHUNK_LENGTH = 1 << 16;

export function writeSeed(output: string, options: Partial<SeedOptions>): Promise<void> {
  return writeText(output, chunks(options));
}

function* chunks(options: Partial<SeedOptions>): Generator<string> {
  let chunk = '';
  for (const record of generate(options)) {
    chunk += `${JSON.stringify(record)}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
