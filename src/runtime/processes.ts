// Other programs: running one to its end, and finding and stopping one that was left running.
import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const POLL_MS = 100;
const STOP_TIMEOUT_MS = 60_000;

export const runProgram = promisify(execFile);

/** Process ids are reused, so one counts only while its command line holds one of the marks. */
export async function isRunning(pid: number, marks: string[]): Promise<boolean> {
  const commandLine = await commandLineOf(pid).catch(() => '');
  return marks.some((mark) => commandLine.includes(mark));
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
export async function stopProcess(pid: number, marks: string[]): Promise<boolean> {
  if (!(await isRunning(pid, marks))) return false;
  process.kill(pid, 'SIGTERM');
  for (let waitedMs = 0; await isRunning(pid, marks); waitedMs += POLL_MS) {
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
