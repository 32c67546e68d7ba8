import { onTestFinished } from 'vitest';
import { serveRecords } from '../support/service.ts';

/** A service that stops when the test ends. */
export async function serve(records, options) {
  const service = await serveRecords(records, options);
  onTestFinished(service.close);
  return service;
}

export function post(id, text, more = {}) {
  return {
    type: 'post',
    id,
    authorId: `u${id}`,
    createdAt: '2024-05-01T12:00:00Z',
    lang: 'en',
    text,
    ...more,
  };
}
