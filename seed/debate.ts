// What the camps and the campaign share. Their ids never meet those of the rest of the demo.
import type { PostRecord, UserRecord } from '../src/model/records.ts';

export const platform = 'demo';
export const HOUR_MS = 3_600_000;
export const START_MS = Date.UTC(2024, 4, 1);
export const SPAN_MS = 8 * 24 * HOUR_MS;

/** The handle is also the id. */
export function userOf(handle: string, followers: number): UserRecord {
  return { type: 'user', platform, id: handle, handle, followers };
}

export function postOf(
  id: string,
  authorId: string,
  timeMs: number,
  fields: Partial<PostRecord>,
): PostRecord {
  return {
    type: 'post',
    platform,
    id,
    authorId,
    createdAt: new Date(Math.round(timeMs)).toISOString(),
    ...fields,
  };
}
