import { join } from 'node:path';
import { runManager } from './package-managers.ts';
import { runProgram } from './processes.ts';

/** For Neo4j and for Spark. */
export const MIN_JAVA = 17;

export interface Java {
  command: string;
  /** The major version. */
  version: number;
  /** Absent for the one on the PATH. */
  home?: string;
}

/**
 * The Java of `JAVA_HOME` or the PATH. When that is missing or too old, the one that Maven runs on:
 * Homebrew installs a Java with Maven, and keeps it off the PATH.
 */
export async function findJava(): Promise<Java | undefined> {
  const usual = await javaIn(process.env.JAVA_HOME || undefined);
  if (usual && usual.version >= MIN_JAVA) return usual;
  const about = await runManager('mvn', ['-B', '-v']).catch(() => undefined);
  const home = /^Java version: .*, runtime: (.+)$/m.exec(about?.stdout ?? '')?.[1];
  return (home && (await javaIn(home))) || usual;
}

/** What to install, when this Java will not do. */
export function missingJava(java?: Java): string {
  return `Java ${MIN_JAVA} or newer${java ? ` (found ${java.version})` : ''}`;
}

async function javaIn(home?: string): Promise<Java | undefined> {
  const command = home ? join(home, 'bin', 'java') : 'java';
  const output = await runProgram(command, ['-version']).catch(() => undefined);
  const major = /version "(?:1\.)?(\d+)/.exec(output?.stderr ?? '')?.[1];
  return major === undefined ? undefined : { command, version: Number(major), home };
}
