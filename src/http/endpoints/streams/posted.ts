// The body of POST /v1/posts.
import type { Request } from 'express';
import { z } from 'zod';
import { quote, SwaygraphError } from '../../../model/errors.ts';
import type { Fact } from '../../../model/facts.ts';
import { instantOf } from '../../../model/options.ts';
import { addFacts } from '../../../model/to-facts.ts';
import { parseJson } from '../../../sources/files/json/parse.ts';
import { nativeRecord } from '../../../sources/networks/native.ts';
import { isPayload } from '../../../sources/networks/payload.ts';
import { HttpProblem } from '../../problems.ts';

export const LINE_TYPES = ['application/x-ndjson', 'application/jsonl'];
export const MAX_BATCH_BYTES = 8 * 2 ** 20;
const MAX_RECORDS = 10_000;

/** Each record is checked by itself afterwards, so that an error can say which one is wrong. */
const records = z.array(z.unknown()).describe(`Up to ${MAX_RECORDS} records, as in a file of JSON Lines`);

export const postedRecords = z.union(
  [records, z.strictObject({ records }), z.strictObject({ posts: records })],
  {
    error: 'expected an array of records, or {"records": […]}',
  },
);

/** `body` is undefined for JSON Lines, which are still to be read. */
export async function factsOfBody(
  body: z.output<typeof postedRecords> | undefined,
  request: Request,
): Promise<{ records: number; facts: Fact[] }> {
  const items = body
    ? Array.isArray(body)
      ? body
      : Object.values(body)[0]
    : (await textOf(request)).split('\n');
  const facts: Fact[] = [];
  let records = 0;
  for (const [index, item] of items.entries()) {
    if (!body && String(item).trim() === '') continue;
    if (++records > MAX_RECORDS) throw new HttpProblem(413, `A batch holds at most ${MAX_RECORDS} records.`);
    try {
      addRecord(body ? item : parseJson(String(item).trim()), facts);
    } catch (error) {
      if (!(error instanceof SwaygraphError)) throw error;
      throw new SwaygraphError(
        'input',
        `${body ? 'Record' : 'Line'} ${index + 1}: ${error.message}. Nothing was stored.`,
      );
    }
  }
  return { records, facts };
}

function addRecord(value: unknown, facts: Fact[]): void {
  if (!isPayload(value)) throw new SwaygraphError('input', 'expected a JSON object');
  // An export begins with a line that only states its version.
  if (value.type === 'swaygraph') return;
  const record = nativeRecord({ type: 'post', ...value });
  if (record.type === 'post' && record.createdAt) {
    const timeMs = instantOf(record.createdAt);
    if (Number.isNaN(timeMs))
      throw new SwaygraphError('input', `${quote(record.createdAt)} is not an ISO 8601 time`);
    record.createdAt = new Date(timeMs).toISOString();
  }
  addFacts(record, facts);
}

async function textOf(request: Request): Promise<string> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    bytes += chunk.length;
    if (bytes > MAX_BATCH_BYTES) break;
    chunks.push(chunk);
  }
  if (bytes <= MAX_BATCH_BYTES) return Buffer.concat(chunks).toString();
  // The caller reads the refusal only once it has sent the rest.
  request.resume();
  throw new HttpProblem(413, `The body is over ${MAX_BATCH_BYTES} bytes.`);
}
