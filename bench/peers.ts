// The peers are Python packages, in a virtual environment of their own: SWAYGRAPH_PEERS, or one made here.
import { spawn } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../src/runtime/package-files.ts';
import { outputOf, WORK_FOLDER } from './harness.ts';

/** A program of the peers' environment, such as `python` or `spark-shell`. */
export async function peerProgram(name: string): Promise<string> {
  const folder = process.env.SWAYGRAPH_PEERS ?? join(WORK_FOLDER, 'peers');
  const installed = join(folder, 'installed');
  if (!process.env.SWAYGRAPH_PEERS && !existsSync(installed)) {
    console.error(`Installing the peers into ${folder}`);
    await outputOf(spawn('python3', ['-m', 'venv', folder]));
    await outputOf(
      spawn(join(folder, 'bin', 'pip'), ['install', '-r', packageFile('bench/peers/requirements.txt')]),
    );
    writeFileSync(installed, '');
  }
  return join(folder, 'bin', name);
}

/** Runs `bench/peers/NAME.py`, whose last line of output is JSON. */
export async function runPeer<Answer>(name: string, ...args: (string | number)[]): Promise<Answer> {
  // These two pin OpenBLAS to an older, slower kernel on some machines.
  const { OPENBLAS_CORETYPE: _core, OPENBLAS_L2_SIZE: _cache, ...env } = process.env;
  const python = await peerProgram('python');
  const script = packageFile(`bench/peers/${name}.py`);
  const { stdout } = await outputOf(
    spawn(python, [script, ...args.map(String)], { env: { ...env, PYSPARK_PYTHON: python } }),
  );
  return JSON.parse(stdout.trimEnd().split('\n').at(-1) ?? '');
}
