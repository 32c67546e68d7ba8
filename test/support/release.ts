// Earlier releases, built from this repository's history, to write data and to compare with.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../../src/runtime/package-files.ts';

export const RELEASES = ['6f988a4'];

/** The folder of a release, built on first use against today's dependencies. */
export function releaseFolder(commit = RELEASES[0]) {
  const releases = packageFile('.releases');
  const folder = join(releases, commit);
  if (existsSync(folder)) return folder;
  mkdirSync(releases, { recursive: true });
  const draft = mkdtempSync(join(releases, 'draft-'));
  const archive = execFileSync('git', ['archive', commit], { cwd: packageFile('.'), maxBuffer: 2 ** 30 });
  execFileSync('tar', ['-x', '-C', draft], { input: archive });
  symlinkSync(packageFile('node_modules'), join(draft, 'node_modules'));
  execFileSync(process.execPath, [join(draft, 'scripts/build.js')]);
  // Another test file may have built it meanwhile.
  if (existsSync(folder)) rmSync(draft, { recursive: true });
  else renameSync(draft, folder);
  return folder;
}

/** The script that is a release's `swaygraph` command. */
export function releaseCommand(commit = RELEASES[0]) {
  return join(releaseFolder(commit), 'dist/bin/swaygraph.js');
}
