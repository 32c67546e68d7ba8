// Bluesky's server software is 350 MB, so it is no dependency of the package: it goes into the cache folder.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withFolderLock } from '../../../src/runtime/folder-lock.ts';
import { packageFile } from '../../../src/runtime/package-files.ts';
import { cacheFolder } from '../../../src/runtime/paths.ts';
import { runProgram } from '../../../src/runtime/processes.ts';

const MANIFEST = packageFile('test/support/bluesky/manifest');

/** Returns the folder. There is one for each lock file and each version of Node's binary interface. */
export async function installBluesky() {
  const lock = createHash('sha256').update(readFileSync(join(MANIFEST, 'package-lock.json')));
  const folder = join(cacheFolder(), `bluesky-${lock.digest('hex').slice(0, 8)}-${process.versions.modules}`);
  const mark = join(folder, 'installed');
  await withFolderLock(folder, async () => {
    if (existsSync(mark)) return;
    console.log(`Installing Bluesky's server software into ${folder}.`);
    cpSync(MANIFEST, folder, { recursive: true });
    const npm = (args, env = {}) =>
      runProgram('npm', [...args, '--prefix', folder], {
        cwd: folder,
        env: { ...process.env, ...env },
        maxBuffer: 2 ** 26,
      });
    await npm(['ci', '--ignore-scripts', '--no-audit', '--no-fund']);
    await npm(['rebuild', 'better-sqlite3'], compilerSettings());
    writeFileSync(mark, '');
  });
  return folder;
}

/** Built against this Node's own headers, nothing is downloaded; unoptimised, it takes half a minute. */
function compilerSettings() {
  const prefix = dirname(dirname(realpathSync(process.execPath)));
  return {
    npm_config_build_from_source: 'true',
    CFLAGS: '-O0',
    CXXFLAGS: '-O0',
    ...(existsSync(join(prefix, 'include/node/node.h')) && { npm_config_nodedir: prefix }),
  };
}
