// Neo4j Browser is not among the server's Maven jars, so the user brings it as a file.
import { copyFile, mkdir, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import yauzl from 'yauzl';
import { messageOf, SwaygraphError } from '../../model/errors.ts';
import { serverFolder } from './server.ts';

const PAGE = 'browser/index.html';

/** Puts the archive where the local server looks for it at its next start. */
export async function addBrowser(home: string, file: string): Promise<void> {
  const hasPage = await holdsPage(file).catch((error) => {
    const cause = error.code === 'ENOENT' ? 'no such file' : `it is not a zip or a jar (${messageOf(error)})`;
    throw new SwaygraphError('input', `${file}: ${cause}`);
  });
  if (!hasPage) {
    const advice = 'Look for neo4j-browser-*.zip or .jar in the web or lib folder of a Neo4j download.';
    throw new SwaygraphError('input', `${file}: it is not Neo4j Browser, as it has no ${PAGE}. ${advice}`);
  }
  const folder = join(serverFolder(home), 'web');
  await mkdir(folder, { recursive: true });
  await copyFile(file, join(folder, 'partial'));
  await rename(join(folder, 'partial'), join(folder, 'neo4j-browser.zip'));
}

async function holdsPage(file: string): Promise<boolean> {
  const zip = await promisify<string, yauzl.ZipFile>(yauzl.open)(file);
  return new Promise((resolve, reject) => {
    let isFound = false;
    zip.on('entry', ({ fileName }) => {
      isFound ||= fileName === PAGE;
    });
    zip.on('end', () => resolve(isFound)).on('error', reject);
  });
}
