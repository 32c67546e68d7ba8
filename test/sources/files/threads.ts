import { readFiles } from '../../../src/sources/files/index.ts';
import { doJob } from '../../../src/sources/files/threads/jobs.ts';

/** Takes the pieces that the test chooses, on this thread, and counts how much it read. */
export function standIn(takes: boolean[]) {
  let offers = 0;
  const helpers = {
    capacity: 1,
    cells: 0,
    close() {},
    offer(job) {
      if (!takes[offers++ % takes.length]) return undefined;
      return doJob(structuredClone(job)).then((read) => {
        helpers.cells += (read.lines?.others ?? read.rows?.packed)?.cells.length ?? 0;
        return { ...structuredClone(read), wasUseful: true };
      });
    },
  };
  return helpers;
}

export async function outcome(path, options, helpers) {
  const { facts, files } = readFiles([path], options, undefined, helpers);
  const all = [];
  let error: string | undefined;
  try {
    for await (const batch of facts) all.push(...batch);
  } catch (thrown) {
    error = thrown.message;
  }
  const lines = all.map((fact) =>
    JSON.stringify(
      Object.entries(fact)
        .filter(([, held]) => held !== undefined)
        .sort(),
    ),
  );
  return { facts: lines.join('\n'), files, error };
}
