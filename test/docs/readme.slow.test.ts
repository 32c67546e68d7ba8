import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { packageFile } from '../../src/runtime/package-files.ts';
import { scratchFolder } from '../support/files.ts';

test('the README’s walk runs as typed, from a new home to a report', async () => {
  const folder = scratchFolder();
  symlinkSync(packageFile('seed'), join(folder, 'seed'));
  symlinkSync(packageFile('dist/bin/swaygraph.js'), join(folder, 'swaygraph'));
  const PATH = folder + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, NEO4J_URI: '', SWAYGRAPH_HOME: join(folder, 'home') };
  const run = (line) => promisify(execFile)('sh', ['-c', line], { cwd: folder, env });
  const blocks = readFileSync(packageFile('README.md'), 'utf8').match(/```sh.*?```/gs);
  const commands = blocks.join('\n').match(/^swaygraph .*/gm);

  const outputs = new Map();
  try {
    for (const command of commands) outputs.set(command, (await run(command)).stdout);
  } finally {
    await run('swaygraph db stop --study lanes');
  }

  expect(outputs.get(`swaygraph posts '"secret plan"'`)).toContain('The secret plan');
  expect(outputs.get('swaygraph influencers bikelanes --discount coordinated')).toMatch(
    /curbside_truth.*3.*82/,
  );
  expect(readFileSync(join(folder, 'lanes.html'), 'utf8')).toContain('school_run_sam');
});
