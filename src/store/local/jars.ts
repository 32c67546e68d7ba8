// Neo4j is GPL and is not bundled: Maven fetches it once, and it runs as its own process.
import { existsSync } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SwaygraphError } from '../../model/errors.ts';
import { withFolderLock } from '../../runtime/folder-lock.ts';
import { findJava, MIN_JAVA, missingJava } from '../../runtime/java.ts';
import { fetchWith, isInstalled } from '../../runtime/package-managers.ts';
import { cacheFolder } from '../../runtime/paths.ts';

export const NEO4J_VERSION = '5.26.30';

const POM = `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>swaygraph</groupId><artifactId>local-neo4j</artifactId><version>1</version>
  <dependencies>
    <dependency><groupId>org.neo4j</groupId><artifactId>neo4j</artifactId><version>${NEO4J_VERSION}</version></dependency>
  </dependencies>
</project>
`;

export interface Installation {
  /** The command that runs Java. */
  java: string;
  classPath: string;
}

/** Fetches the server if need be. */
export async function installedNeo4j(onNotice?: (message: string) => void): Promise<Installation> {
  const folder = join(cacheFolder(), `neo4j-${NEO4J_VERSION}`);
  const jars = join(folder, 'lib');
  const java = await checkTools(!existsSync(jars));
  if (!existsSync(jars)) {
    await withFolderLock(folder, async () => {
      if (existsSync(jars)) return;
      onNotice?.(`Fetching Neo4j ${NEO4J_VERSION} with Maven (about 120 MB, once) into ${folder}`);
      await rm(join(folder, 'partial'), { recursive: true, force: true });
      await writeFile(join(folder, 'pom.xml'), POM);
      await fetchWith(
        'mvn',
        ['-B', '-q', 'dependency:copy-dependencies', '-DoutputDirectory=partial'],
        folder,
        'Neo4j',
      );
      await rename(join(folder, 'partial'), jars);
    });
  }
  return { java, classPath: join(jars, '*') };
}

/** Returns the command that runs Java. */
async function checkTools(needsMaven: boolean): Promise<string> {
  const java = await findJava();
  const missing = java && java.version >= MIN_JAVA ? [] : [missingJava(java)];
  if (needsMaven && !(await isInstalled('mvn'))) missing.push('Maven');
  if (java && missing.length === 0) return java.command;
  throw new SwaygraphError(
    'unavailable',
    [
      `The local Neo4j needs ${missing.join(' and ')}.`,
      '  Debian, Ubuntu: sudo apt install default-jre-headless maven',
      '  macOS:          brew install maven',
      'Or set NEO4J_URI to a server of your own (docker-compose.yml has one), or read files with --from.',
    ].join('\n'),
  );
}
