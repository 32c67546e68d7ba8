// Neo4j Browser is not among the server's Maven jars, so the user brings it as a file.
import { copyFile, mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import yauzl from 'yauzl';
import { messageOf, SwaygraphError } from '../../model/errors.ts';
import { type StartOptions, serverFolder, startLocalServer, stopLocalServer } from './server.ts';

const PAGE = 'browser/index.html';

/** Neo4j unpacks the archive as it starts, so this starts it afresh. */
export async function addBrowser(home: string, file: string, options: StartOptions = {}): Promise<void> {
  await checkArchive(file);
  const folder = join(serverFolder(home), 'web');
  const archive = join(folder, 'neo4j-browser.zip');
  await mkdir(folder, { recursive: true });
  await copyFile(file, join(folder, 'partial'));
  await rename(join(folder, 'partial'), archive);
  await stopLocalServer(home);
  try {
    await startLocalServer(home, options);
  } catch (error) {
    // An archive that Neo4j cannot unpack would keep it from ever starting again.
    await rm(archive);
    throw new SwaygraphError('unavailable', `${file} was not added. ${messageOf(error)}`);
  }
}

async function checkArchive(file: string): Promise<void> {
  const refusal = (cause: string) => new SwaygraphError('input', `${file}: ${cause}`);
  const names = await entryNames(file).catch((error) => {
    throw refusal(
      error.code === 'ENOENT' ? 'no such file' : `it is not a zip or a jar (${messageOf(error)})`,
    );
  });
  if (!names.includes(PAGE)) {
    const advice = 'Look for neo4j-browser-*.zip or .jar in the web or lib folder of a Neo4j download.';
    throw refusal(`it is not Neo4j Browser, as it has no ${PAGE}. ${advice}`);
  }
  if (!names.includes('browser/'))
    throw refusal('it does not list its folders, so Neo4j cannot unpack it. Use the file as Neo4j ships it.');
}

async function entryNames(file: string): Promise<string[]> {
  const zip = await promisify<string, yauzl.ZipFile>(yauzl.open)(file);
  const names: string[] = [];
  return new Promise((resolve, reject) => {
    zip.on('entry', ({ fileName }) => names.push(fileName));
    zip.on('end', () => resolve(names)).on('error', reject);
  });
}
