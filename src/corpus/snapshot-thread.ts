import type { Job } from '../runtime/jobs.ts';
import { Lane } from '../runtime/lane.ts';
import type { Corpus } from './corpus.ts';

/** A smaller snapshot is written sooner than a thread starts. */
const THREAD_FROM_POSTS = 200_000;

export function isWorthAThread({ posts }: Corpus): boolean {
  return posts.count >= THREAD_FROM_POSTS;
}

/** It is only a cache, so a thread that fails is let go like a disk that is full. */
export async function saveOnThread(job: Job): Promise<void> {
  const lane = new Lane();
  await lane.run(job).catch(() => {});
  await lane.close();
}
