// Builds dist/: the TypeScript, the WebAssembly kernels and the dashboard, each only when stale.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function filesBelow(folder) {
  return existsSync(folder) ? readdirSync(folder, { recursive: true }).map((name) => join(folder, name)) : [];
}

function build(output, inputs, tool, args) {
  const builtAt = existsSync(output) ? statSync(output).mtimeMs : 0;
  if (inputs.every((input) => statSync(input).mtimeMs < builtAt)) return;
  // The tools write to stderr here, so that `npm pack` prints nothing but the archive's name.
  const { status } = spawnSync(process.execPath, [tool, ...args], { stdio: [0, 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const sources = [...filesBelow('src'), 'tsconfig.build.json'];
build('dist/cli/main.js', sources, 'node_modules/typescript/bin/tsc', [
  '-p',
  'tsconfig.build.json',
  '--noCheck',
]);
build('dist/bin/swaygraph.js', ['dist/cli/main.js'], 'scripts/bundle.js', []);

const kernelFlags = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd,threads'];
const sharedMemory = ['--importMemory', '--sharedMemory', '--initialMemory', '1', '--maximumMemory', '65536'];
for (const kernel of filesBelow('kernels').filter((file) => file.endsWith('.kernel.ts'))) {
  const output = `dist/kernels/${basename(kernel, '.kernel.ts')}.wasm`;
  const args = [kernel, '-o', output, ...kernelFlags, ...sharedMemory];
  build(output, filesBelow('kernels'), 'node_modules/assemblyscript/bin/asc.js', args);
}

const pageSources = [...sources, ...filesBelow('cypher')];
build('dist/web/index.html', pageSources, 'node_modules/vite/bin/vite.js', [
  'build',
  'src/web',
  '-l',
  'warn',
]);
