import type { Command } from 'commander';
import { notice, print } from '../terminal.ts';

async function localSpark() {
  const [server, { homeFolder }] = await Promise.all([
    import('../../engines/spark/local/server.ts'),
    import('../../runtime/paths.ts'),
  ]);
  return { ...server, home: homeFolder() };
}

export function addSparkCommands(program: Command): void {
  const spark = program.command('spark').description('Run a local Spark, to try --engine spark');

  spark
    .command('start')
    .description('Start it, fetching it the first time')
    .action(async () => {
      const { startLocalSpark, home } = await localSpark();
      const { port } = await startLocalSpark(home, { onNotice: notice });
      print(`Spark is running on 127.0.0.1:${port}. Add --engine spark to an analysis.`);
      if (process.env.SPARK_REMOTE)
        notice('SPARK_REMOTE is set, so --engine spark uses that server instead.');
    });

  spark
    .command('stop')
    .description('Stop it')
    .action(async () => {
      const { stopLocalSpark, home } = await localSpark();
      print((await stopLocalSpark(home)) ? 'Spark has stopped.' : 'The local Spark was not running.');
    });
}
