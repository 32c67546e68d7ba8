import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { inject, onTestFinished } from 'vitest';
import { packageFile } from '../../src/runtime/package-files.ts';
import { scratchFolder } from './files.ts';

/** Starts the built CLI. It can reach only the tests' Neo4j, and is killed when the test ends. */
export function spawnCli(args, { env = {}, input = '' } = {}) {
  const isTestServer = process.env.NEO4J_URI && process.env.NEO4J_URI === inject('neo4j')?.connection.uri;
  const isolated = isTestServer ? {} : { NEO4J_URI: '', SWAYGRAPH_HOME: scratchFolder() };
  const child = spawn(process.execPath, [packageFile('dist/bin/swaygraph.js'), ...args], {
    env: {
      ...process.env,
      SWAYGRAPH_TOKEN: '',
      SWAYGRAPH_READ_TOKEN: '',
      SWAYGRAPH_STUDY: '',
      ...isolated,
      ...env,
    },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.on('error', () => {});
  if (input !== null) child.stdin.end(input);
  const ended = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });

  /** Resolves with the match once standard error or output shows the pattern. */
  async function waitFor(pattern) {
    for (let isOver = false; ; ) {
      const match = pattern.exec(output.stderr + output.stdout);
      if (match) return match;
      if (isOver) throw new Error(`The command ended without ${pattern}:\n${output.stderr}`);
      isOver = await Promise.race([
        ended.then(() => true),
        new Promise((resolve) => setTimeout(resolve, 20)),
      ]);
    }
  }
  return { child, output, ended, waitFor };
}

/** Runs a command to its end: `{ code, stdout, stderr }`. */
export function runCli(args, options) {
  return spawnCli(args, options).ended;
}

export async function runCliJson(args, options) {
  const { code, stdout, stderr } = await runCli([...args, '--format', 'json'], options);
  if (code !== 0) throw new Error(`swaygraph ${args.join(' ')} exited with ${code}:\n${stderr}`);
  return JSON.parse(stdout);
}

/** Starts `serve`, or `start`, on a free port. */
export async function spawnServer(args, options) {
  const running = spawnCli([...args, '--port', '0'], options);
  const [, url] = await running.waitFor(/Serving on (\S+)/);
  return { ...running, url };
}
