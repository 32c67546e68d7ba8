// What a release offered must still be there. Each release is built from its commit, so no list is kept by hand.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packageFile } from '../../src/runtime/package-files.ts';
import { scratchFolder } from '../support/files.ts';
import { RELEASES, releaseFolder } from '../support/release.ts';
import { commandSurface, lostFrom, routeSurface } from './surface.ts';

describe.each(RELEASES)('since %s', (commit) => {
  const both = (surface) => Promise.all([releaseFolder(commit), packageFile('.')].map(surface));

  test('every command keeps its arguments and flags, and needs no more of them', async () => {
    const [released, current] = await both(commandSurface);
    expect(released).toContain('influencers --min-shared-users takes a value');
    expect(lostFrom(released, current)).toEqual([]);
  });

  test('every route keeps its parameters, their defaults and choices, and its JSON fields', async () => {
    const [released, current] = await both(routeSurface);
    expect(released).toContain('get /v1/topics/{tag}/urls reply.results[].url is string');
    expect(lostFrom(released, current)).toEqual([]);
  });

  test('the library keeps its exports, and their methods', async () => {
    const [released, current] = await both(async (folder) => {
      const library = await import(join(folder, 'dist/index.js'));
      return Object.entries(library).flatMap(([name, value]) => [
        `${name} is a ${value.constructor.name}`,
        ...Object.getOwnPropertyNames(value.prototype ?? {}).map((method) => `${name}.${method}`),
      ]);
    });
    expect(released).toContain('influencers is a Function');
    expect(lostFrom(released, current)).toEqual([]);
  });

  test('the library keeps its types, and what was synchronous stays so', () => {
    const declarations = (folder) => JSON.stringify(join(folder, 'dist/index.js'));
    const index = join(releaseFolder(commit), 'src/index.ts');
    const areas = Array.from(readFileSync(index, 'utf8').matchAll(/export \* from '(.+)'/g), ([, path]) =>
      join(index, '..', path),
    );
    const names = [index, ...areas]
      .flatMap((file) => Array.from(readFileSync(file, 'utf8').matchAll(/export (?:type )?\{([^}]+)\}/g)))
      .flatMap(([, list]) => list.split(',').map((name) => name.replace('type ', '').trim()))
      .filter(Boolean);
    expect(names).toContain('InfluencersReport');
    const program = join(scratchFolder(), 'program.mts');
    writeFileSync(
      program,
      `export type { ${names} } from ${declarations(packageFile('.'))};
      import type * as Current from ${declarations(packageFile('.'))};
      import type * as Released from ${declarations(releaseFolder(commit))};
      type IsAsync<F> = F extends (...args: never) => infer R ? R extends Promise<unknown> ? true : false : never;
      type Turned = {
        [Name in keyof typeof Released]: IsAsync<typeof Released[Name]> extends IsAsync<typeof Current[Name]> ? never : Name;
      }[keyof typeof Released];
      export const turnedAsync: never = null as never as Turned;
      export const lostGraphMethods: never = null as never as Exclude<keyof Released.Graph, keyof Current.Graph>;
      export const record: Current.SocialRecord = null as never as Released.SocialRecord;
      export const files: Current.FileOptions = null as never as Omit<Released.FileOptions, 'onFile'>;
      export const report: Released.ImportReport = null as never as Current.ImportReport;`,
    );
    const flags = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
    const tsc = packageFile('node_modules/typescript/bin/tsc');
    const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags, program], { encoding: 'utf8' });
    expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
  });
});
