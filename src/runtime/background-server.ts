// A server that outlives the command that starts it: the local Neo4j, or the local Spark.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { mkdir, open, readFile, rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SwaygraphError } from '../model/errors.ts';
import { isRunning, stopProcess } from './processes.ts';

const START_TIMEOUT_MS = 300_000;
const POLL_MS = 100;
const CAUSES = /(?<=Caused by: |Exception: |Error: |ERROR ).+|^(?:Invalid|Unrecognized) .+/gm;

export interface ServerFiles {
  name: string;
  folder: string;
  log: string;
  /** The path of its settings, as its command line holds it. */
  settings: string;
}

export class BackgroundServer {
  private readonly files: ServerFiles;

  constructor(files: ServerFiles) {
    this.files = files;
  }

  /** For its command line: the same by any link to the folder, and ASCII, as a process list may garble a path. */
  get mark(): string {
    const { folder } = this.files;
    const real = existsSync(folder) ? realpathSync(folder) : folder;
    return `swaygraph.server=${createHash('sha256').update(real).digest('hex').slice(0, 16)}`;
  }

  /** A server that version 0.1 started is known by its settings alone. */
  private get marks(): string[] {
    return [this.mark, this.files.settings];
  }

  /** Returns the process id. The log begins anew. */
  async launch(command: string, args: string[], env = process.env): Promise<number> {
    const { folder, log } = this.files;
    await mkdir(dirname(log), { recursive: true });
    await rename(log, `${log}.previous`).catch(() => {});
    const output = await open(log, 'a');
    const child = spawn(command, args, {
      cwd: folder,
      env,
      detached: true,
      stdio: ['ignore', output.fd, output.fd],
      windowsHide: true,
    });
    await once(child, 'spawn').finally(() => output.close());
    child.unref();
    return child.pid as number;
  }

  /** Fails with the last cause in the log when the process ends first. */
  async waitUntil(pid: number, isReady: (log: string) => boolean | Promise<boolean>): Promise<void> {
    for (const deadline = Date.now() + START_TIMEOUT_MS; Date.now() < deadline; await sleep(POLL_MS)) {
      const isAlive = await this.isAlive(pid);
      const log = await readFile(this.files.log, 'utf8').catch(() => '');
      if (!isAlive) throw this.failure(log.match(CAUSES)?.at(-1) ?? 'it exited without a reason');
      if (await isReady(log)) return;
    }
    throw this.failure(`it was not ready after ${START_TIMEOUT_MS / 1000} s`);
  }

  async isAlive(pid?: number): Promise<boolean> {
    return pid !== undefined && isRunning(pid, this.marks);
  }

  /** Returns whether it was running. */
  async stop(pid?: number): Promise<boolean> {
    return pid !== undefined && stopProcess(pid, this.marks);
  }

  private failure(reason: string): SwaygraphError {
    return new SwaygraphError(
      'unavailable',
      `${this.files.name} did not start: ${reason}\nSee ${this.files.log}`,
    );
  }
}
