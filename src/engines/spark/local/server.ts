// The life cycle of the Spark that swaygraph runs itself. It stays up between commands, until it is stopped.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { open, readFile, rm, writeFile } from 'node:fs/promises';
import { availableParallelism, totalmem } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SwaygraphError } from '../../../model/errors.ts';
import { withFolderLock } from '../../../runtime/folder-lock.ts';
import { freePort, stopProcess } from '../../../runtime/processes.ts';
import { parseSparkUrl } from '../connect/address.ts';
import { SparkSession } from '../connect/session.ts';
import { launcherIn, sparkHome } from './distribution.ts';
import { type LocalSpark, rememberSpark, runningSpark, settingsFile, sparkFolder, urlOf } from './state.ts';

const START_TIMEOUT_MS = 300_000;
const POLL_MS = 200;
const STANDARD_PORT = 15002;
const SERVER_CLASS = 'org.apache.spark.sql.connect.service.SparkConnectServer';

export interface StartOptions {
  /** Taken when it is free. */
  port?: number;
  /** Spark's own settings, over swaygraph's. */
  settings?: Record<string, string | number | boolean>;
  onNotice?(message: string): void;
}

/** Starts the server unless it is running, and waits until it answers. */
export async function startLocalSpark(home: string, options: StartOptions = {}): Promise<LocalSpark> {
  return withFolderLock(sparkFolder(home), async () => {
    const server = (await runningSpark(home)) ?? (await launch(home, options));
    const deadline = Date.now() + START_TIMEOUT_MS;
    while (!(await answers(server))) {
      if (!(await runningSpark(home))) throw await failureToStart(home);
      if (Date.now() > deadline)
        throw await failureToStart(home, `it was not ready after ${START_TIMEOUT_MS / 1000} s`);
      await sleep(POLL_MS);
    }
    return server;
  });
}

/** Returns whether it was running. */
export async function stopLocalSpark(home: string): Promise<boolean> {
  const server = await runningSpark(home);
  const wasRunning = server !== undefined && (await stopProcess(server.pid, settingsFile(home)));
  await rm(scratchFolder(home), { recursive: true, force: true });
  return wasRunning;
}

async function launch(home: string, { port: wanted, settings, onNotice }: StartOptions): Promise<LocalSpark> {
  const distribution = await sparkHome(onNotice);
  onNotice?.(`Starting Spark in ${sparkFolder(home)}. It runs until \`swaygraph spark stop\`.`);
  const port = await freePort(wanted ?? STANDARD_PORT);
  const lines = Object.entries({ ...settingsFor(home, port), ...settings }).map(
    ([name, value]) => `${name}=${String(value).replaceAll('\\', '\\\\')}\n`,
  );
  await writeFile(settingsFile(home), `# swaygraph writes this file at each start.\n${lines.join('')}`);

  // Whoever can call Spark can run code as this user, so even on loopback it asks for a token.
  const token = randomBytes(16).toString('hex');
  const { SPARK_REMOTE: _, ...env } = process.env;
  const main = ['org.apache.spark.deploy.SparkSubmit', '--class', SERVER_CLASS];
  const args = [launcherIn(distribution), ...main, '--properties-file', settingsFile(home), 'spark-internal'];
  const log = await open(logFile(home), 'w');
  const child = spawn('bash', args, {
    cwd: sparkFolder(home),
    env: {
      ...env,
      SPARK_HOME: distribution,
      SPARK_LOCAL_IP: '127.0.0.1',
      SPARK_CONNECT_AUTHENTICATE_TOKEN: token,
    },
    detached: true,
    stdio: ['ignore', log.fd, log.fd],
  });
  await once(child, 'spawn').finally(() => log.close());
  child.unref();
  const server = { version: 1 as const, pid: child.pid as number, port, token };
  await rememberSpark(home, server);
  return server;
}

function settingsFor(home: string, port: number) {
  return {
    'spark.master': 'local[*]',
    'spark.connect.grpc.binding.address': '127.0.0.1',
    'spark.connect.grpc.binding.port': port,
    'spark.driver.memory': `${Math.max(1024, Math.floor(totalmem() / 2 ** 20 / 4))}m`,
    'spark.driver.extraJavaOptions': '-XX:+UseParallelGC',
    'spark.ui.enabled': false,
    'spark.log.level': 'WARN',
    'spark.local.dir': scratchFolder(home),
    // Without a folder for checkpoints, the lineage of many ALS iterations overflows the stack.
    'spark.checkpoint.dir': join(scratchFolder(home), 'checkpoints'),
    'spark.cleaner.referenceTracking.cleanCheckpoints': true,
    'spark.sql.shuffle.partitions': 4 * availableParallelism(),
  };
}

async function answers(server: LocalSpark): Promise<boolean> {
  const session = new SparkSession(parseSparkUrl(urlOf(server)));
  const version = await session.version().catch(() => undefined);
  await session.close();
  return version !== undefined;
}

async function failureToStart(home: string, cause?: string): Promise<SwaygraphError> {
  const log = await readFile(logFile(home), 'utf8').catch(() => '');
  const reason =
    cause ?? log.match(/(?<=Exception: |Error: |ERROR ).+/g)?.at(-1) ?? 'it exited without a reason';
  return new SwaygraphError('unavailable', `Spark did not start: ${reason}\nSee ${logFile(home)}`);
}

function scratchFolder(home: string): string {
  return join(sparkFolder(home), 'scratch');
}

function logFile(home: string): string {
  return join(sparkFolder(home), 'spark.log');
}
