// PyPI's pyspark package holds all of Spark, and Maven does not serve its Connect server. No Python code of it runs.
import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { SwaygraphError } from '../../../model/errors.ts';
import { withFolderLock } from '../../../runtime/folder-lock.ts';
import { findJava, MIN_JAVA, missingJava } from '../../../runtime/java.ts';
import { cacheFolder } from '../../../runtime/paths.ts';
import { runProgram } from '../../../runtime/processes.ts';

const SPARK_VERSION = '4.3.0';
const ELSEWHERE = 'Or give --spark-url a server of your own (docker-compose.yml has one).';

/** The variables that tell Spark's scripts where it and its Java are. */
export async function sparkEnvironment(
  onNotice?: (message: string) => void,
): Promise<{ SPARK_HOME: string; JAVA_HOME?: string }> {
  if (process.platform === 'win32') throw unavailable(`On Windows, run the local Spark in WSL. ${ELSEWHERE}`);
  const java = await findJava();
  if (!java || java.version < MIN_JAVA)
    throw unavailable(`The local Spark needs ${missingJava(java)}. ${ELSEWHERE}`);
  return { SPARK_HOME: await sparkHome(onNotice), JAVA_HOME: java.home };
}

/** The folder of a Spark distribution: `SPARK_HOME`, else one that is fetched once. */
export async function sparkHome(onNotice?: (message: string) => void): Promise<string> {
  const given = process.env.SPARK_HOME;
  if (!given) return fetched(onNotice);
  if (existsSync(launcherIn(given))) return given;
  throw unavailable(`SPARK_HOME is not a Spark distribution: there is no ${launcherIn(given)}.`);
}

/** The script that runs one of Spark's classes, and becomes its process. */
export function launcherIn(home: string): string {
  return join(home, 'bin', 'spark-class');
}

async function fetched(onNotice?: (message: string) => void): Promise<string> {
  const folder = join(cacheFolder(), `spark-${SPARK_VERSION}`);
  const home = join(folder, 'pyspark');
  if (existsSync(home)) return home;
  await pip('--version').catch(() => {
    throw unavailable(
      `Fetching Spark needs Python 3 with pip, unless SPARK_HOME names a Spark. ${ELSEWHERE}`,
    );
  });
  await withFolderLock(folder, async () => {
    if (existsSync(home)) return;
    onNotice?.(`Fetching Spark ${SPARK_VERSION} with pip (about 500 MB, once) into ${folder}`);
    const partial = join(folder, 'partial');
    await rm(partial, { recursive: true, force: true });
    const flags = ['--quiet', '--no-deps', '--no-compile', '--no-cache-dir', '--target', partial];
    await pip('install', ...flags, `pyspark==${SPARK_VERSION}`).catch((error) => {
      const reason = error.stderr?.match(/(?<=ERROR: ).+/g)?.at(-1) ?? error.message;
      throw unavailable(`pip could not fetch Spark: ${reason}`);
    });
    await rename(join(partial, 'pyspark'), home);
    await rm(partial, { recursive: true });
  });
  return home;
}

function pip(...args: string[]) {
  return runProgram('python3', ['-m', 'pip', ...args]);
}

function unavailable(message: string): SwaygraphError {
  return new SwaygraphError('unavailable', message);
}
