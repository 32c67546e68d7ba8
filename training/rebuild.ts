import { SwaygraphError } from '../src/model/errors.ts';

/** Runs a script whose arguments are a folder of labelled sets and some tasks. `build` says how each went. */
export async function rebuild<Task extends string>(
  script: string,
  known: readonly Task[],
  build: (task: Task, folder: string) => string | Promise<string>,
): Promise<void> {
  const [folder, ...names] = process.argv.slice(2);
  const tasks = known.filter((task) => names.length === 0 || names.includes(task));
  try {
    if (!folder || tasks.length < names.length) {
      throw new SwaygraphError('usage', `Usage: npx tsx training/${script}.ts FOLDER [${known.join('] [')}]`);
    }
    for (const task of tasks) console.log(`${task}: ${await build(task, folder)}`);
  } catch (error) {
    if (!(error instanceof SwaygraphError)) throw error;
    console.error(error.message);
    process.exitCode = error.kind === 'usage' ? 2 : 1;
  }
}
