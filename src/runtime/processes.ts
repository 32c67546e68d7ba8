// Other programs: running one to its end, and finding and stopping one that was left running.
import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const POLL_MS = 100;
const STOP_TIMEOUT_MS = 60_000;

export const runProgram = promisify(execFile);

export function javaCommand(): string {
  return process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
}

/** The major version of the Java that would run, or undefined when there is none. */
export async function javaVersion(): Promise<number | undefined> {
  const output = await runProgram(javaCommand(), ['-version']).catch(() => undefined);
  const major = /version "(?:1\.)?(\d+)/.exec(output?.stderr ?? '')?.[1];
  return major === undefined ? undefined : Number(major);
}

/** Process ids are reused, so one counts only while its command line holds `mark`. */
export async function isRunning(pid: number, mark: string): Promise<boolean> {
  return (await commandLineOf(pid).catch(() => '')).includes(mark);
}

async function commandLineOf(pid: number): Promise<string> {
  if (process.platform === 'linux') return readFile(`/proc/${pid}/cmdline`, 'utf8');
  const [program, ...args] =
    process.platform === 'win32'
      ? ['powershell', '-Command', `(Get-CimInstance Win32_Process -Filter 'ProcessId=${pid}').CommandLine`]
      : ['ps', '-ww', '-o', 'command=', '-p', String(pid)];
  return (await runProgram(program, args)).stdout;
}

/** Asks the process to end and waits; after a minute it insists. Returns whether it was running. */
export async function stopProcess(pid: number, mark: string): Promise<boolean> {
  if (!(await isRunning(pid, mark))) return false;
  process.kill(pid, 'SIGTERM');
  for (let waitedMs = 0; await isRunning(pid, mark); waitedMs += POLL_MS) {
    if (waitedMs === STOP_TIMEOUT_MS) process.kill(pid, 'SIGKILL');
    await sleep(POLL_MS);
  }
  return true;
}

/** `preferred` when nothing listens there on loopback, else any free port. */
export function freePort(preferred = 0): Promise<number> {
  return new Promise((resolve, reject) => {
    const probe = createServer();
    probe.once('error', (error) => (preferred === 0 ? reject(error) : resolve(freePort())));
    probe.listen(preferred, '127.0.0.1', () => {
      const { port } = probe.address() as AddressInfo;
      probe.close(() => resolve(port));
    });
  });
}
