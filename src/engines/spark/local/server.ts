// The life cycle of the Spark that swaygraph runs itself. It stays up between commands, until it is stopped.
import { randomBytes } from 'node:crypto';
import { rm, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { withFolderLock } from '../../../runtime/folder-lock.ts';
import { machineMemoryMib } from '../../../runtime/memory.ts';
import { freePort } from '../../../runtime/processes.ts';
import { parseSparkUrl } from '../connect/address.ts';
import { SparkSession } from '../connect/session.ts';
import { launcherIn, sparkEnvironment } from './distribution.ts';
import {
  type LocalSpark,
  rememberSpark,
  runningSpark,
  scratchFolder,
  settingsFile,
  sparkFolder,
  sparkProcess,
  urlOf,
} from './state.ts';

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
    await sparkProcess(home).waitUntil(server.pid, () => answers(server));
    return server;
  });
}

/** Returns whether it was running. */
export async function stopLocalSpark(home: string): Promise<boolean> {
  const wasRunning = await sparkProcess(home).stop((await runningSpark(home))?.pid);
  await rm(scratchFolder(home), { recursive: true, force: true });
  return wasRunning;
}

async function launch(home: string, { port: wanted, settings, onNotice }: StartOptions): Promise<LocalSpark> {
  const distribution = await sparkEnvironment(onNotice);
  onNotice?.(`Starting Spark in ${sparkFolder(home)}. It runs until \`swaygraph spark stop\`.`);
  const port = await freePort(wanted ?? STANDARD_PORT);
  const lines = Object.entries({ ...settingsFor(home, port), ...settings }).map(
    ([name, value]) => `${name}=${String(value).replaceAll('\\', '\\\\')}\n`,
  );
  await writeFile(settingsFile(home), `# swaygraph writes this file at each start.\n${lines.join('')}`);

  // Whoever can call Spark can run code as this user, so even on loopback it asks for a token.
  const token = randomBytes(16).toString('hex');
  const { SPARK_REMOTE: _, ...env } = process.env;
  const spark = sparkProcess(home);
  const main = ['org.apache.spark.deploy.SparkSubmit', '--class', SERVER_CLASS, '--name', spark.mark];
  const args = [
    launcherIn(distribution.SPARK_HOME),
    ...main,
    '--properties-file',
    settingsFile(home),
    'spark-internal',
  ];
  const pid = await spark.launch('bash', args, {
    ...env,
    ...distribution,
    SPARK_LOCAL_IP: '127.0.0.1',
    SPARK_CONNECT_AUTHENTICATE_TOKEN: token,
  });
  const server = { version: 1 as const, pid, port, token };
  await rememberSpark(home, server);
  return server;
}

function settingsFor(home: string, port: number) {
  return {
    'spark.master': 'local[*]',
    'spark.connect.grpc.binding.address': '127.0.0.1',
    'spark.connect.grpc.binding.port': port,
    'spark.driver.memory': `${Math.max(1024, Math.floor(machineMemoryMib() / 4))}m`,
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
