import { createHash } from 'node:crypto';

/** An id for a post that has none, the same on every import. The prefix keeps it apart from real ids. */
export function stableId(prefix: string, ...parts: (string | undefined)[]): string {
  return `${prefix}-${createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 20)}`;
}
