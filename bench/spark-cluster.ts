// A standalone Spark cluster on loopback: a master, its workers and a Connect server, each a process of its own.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { launcherIn, sparkHome } from '../src/engines/spark/local/distribution.ts';
import { startLocalSpark, stopLocalSpark } from '../src/engines/spark/local/server.ts';
import { urlOf } from '../src/engines/spark/local/state.ts';
import { freePort } from '../src/runtime/processes.ts';

const WORKER_MEMORY = '4g';

/** Each worker has one core. No job starts until all of them have joined. */
export async function startCluster(home: string, workers: number) {
  const distribution = await sparkHome(console.error);
  const children: ChildProcess[] = [];

  async function start(role: string, args: string[], ready: RegExp): Promise<void> {
    const main = `org.apache.spark.deploy.${role.toLowerCase()}.${role}`;
    const env = {
      ...process.env,
      SPARK_HOME: distribution,
      SPARK_LOCAL_IP: '127.0.0.1',
      SPARK_MASTER_OPTS: '-Dspark.master.rest.enabled=false',
    };
    const child = spawn(
      'bash',
      [launcherIn(distribution), main, '--host', '127.0.0.1', '--webui-port', '0', ...args],
      { env, stdio: ['ignore', 'ignore', 'pipe'] },
    );
    children.push(child);
    let log = '';
    await new Promise((resolve, reject) => {
      child.once('exit', () => reject(new Error(`The Spark ${role} exited:\n${log}`)));
      child.stderr.on('data', (text) => {
        log = (log + text).slice(-4000);
        if (ready.test(log)) resolve(undefined);
      });
    });
  }

  async function stop(): Promise<void> {
    await stopLocalSpark(home);
    for (const child of children.reverse()) if (child.kill()) await once(child, 'exit');
  }

  try {
    const port = await freePort();
    const master = `spark://127.0.0.1:${port}`;
    await start('Master', ['--port', `${port}`], /elected leader/);
    for (let worker = 0; worker < workers; worker++) {
      const args = [
        '--cores',
        '1',
        '--memory',
        WORKER_MEMORY,
        '--work-dir',
        join(home, `worker-${worker}`),
        master,
      ];
      await start('Worker', args, /Successfully registered/);
    }
    const settings = {
      'spark.master': master,
      'spark.driver.host': '127.0.0.1',
      'spark.executor.memory': WORKER_MEMORY,
      'spark.executor.extraJavaOptions': '-XX:+UseParallelGC',
      'spark.cores.max': workers,
      'spark.scheduler.minRegisteredResourcesRatio': 1,
      'spark.scheduler.maxRegisteredResourcesWaitingTime': '300s',
    };
    return { url: urlOf(await startLocalSpark(home, { port: 0, settings })), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
