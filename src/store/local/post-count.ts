// Counting posts reads every one, so a local study keeps its last count for as long as its data stays the same.
import { join } from 'node:path';
import { z } from 'zod';
import { readStateFile, writeStateFile } from '../../runtime/state-file.ts';
import { countPosts } from '../post-count.ts';
import { dataStamp } from '../stamp.ts';
import type { Store } from '../store.ts';

/** So many nodes take about a second to count. */
const QUICK_NODES = 1_000_000;

const countSchema = z.object({ version: z.literal(1), stamp: z.string(), posts: z.int() });

export async function countLocalPosts(folder: string, store: Store): Promise<number> {
  const stamp = await dataStamp(store);
  return (await keptCount(folder, stamp)) ?? keepCount(folder, stamp, await countPosts(store));
}

/** Undefined when it would take long. */
export async function quickPostCount(folder: string, store: Store): Promise<number | undefined> {
  const [{ nodes }] = await store.query<{ nodes: number }>('MATCH (post:Tweet) RETURN count(post) AS nodes');
  return nodes <= QUICK_NODES ? countLocalPosts(folder, store) : keptCount(folder, await dataStamp(store));
}

export async function keepCount(folder: string, stamp: string, posts: number): Promise<number> {
  const count = { version: 1, stamp, posts };
  await writeStateFile(countFile(folder), count);
  return posts;
}

async function keptCount(folder: string, stamp: string): Promise<number | undefined> {
  const kept = await readStateFile(countFile(folder), countSchema).catch(() => undefined);
  return kept?.stamp === stamp ? kept.posts : undefined;
}

function countFile(folder: string): string {
  return join(folder, 'post-count.json');
}
