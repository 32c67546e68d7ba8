// Neo4j 5.26's importer flushes its files in a loop without a pause, and has no option to stop that. On two cores the loop
// takes a third of the time. Linux lets those threads be put behind the ones that import; elsewhere nothing is done.
import { readdirSync, readFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';

/** As Linux cuts them. */
const THREAD_NAME = /^(?:PageCacheFlushe|neo4j\.FileIOHel)/;
const LOOK_EVERY_MS = 500;

/** Returns the function that ends the watch. */
export function holdBackFlusher(pid: number | undefined): () => void {
  if (process.platform !== 'linux' || pid === undefined) return () => {};
  const timer = setInterval(() => lowerThreads(`/proc/${pid}/task`), LOOK_EVERY_MS);
  return () => clearInterval(timer);
}

export function lowerThreads(folder: string): void {
  try {
    for (const thread of readdirSync(folder)) {
      if (THREAD_NAME.test(readFileSync(`${folder}/${thread}/comm`, 'utf8')))
        setPriority(Number(thread), constants.priority.PRIORITY_BELOW_NORMAL);
    }
  } catch {
    // A thread has just ended. The next look finds the others.
  }
}
