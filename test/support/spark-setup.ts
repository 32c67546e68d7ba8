// Starts the tests' own Spark, in the folder of their Neo4j and on a free port, whatever SPARK_REMOTE says.
import { startLocalSpark, stopLocalSpark } from '../../src/engines/spark/local/server.ts';
import { urlOf } from '../../src/engines/spark/local/state.ts';

// On a few hundred rows, compiling costs far more than it saves, in Spark and in the JVM alike.
const FOR_TINY_JOBS = {
  'spark.master': 'local[2]',
  'spark.driver.memory': '2g',
  'spark.driver.extraJavaOptions': '-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xms1g',
  'spark.sql.shuffle.partitions': 2,
  'spark.sql.adaptive.enabled': false,
  'spark.sql.codegen.wholeStage': false,
  'spark.sql.codegen.factoryMode': 'NO_CODEGEN',
  'spark.sql.constraintPropagation.enabled': false,
};

export default async function setup(project) {
  const { home } = project.getProvidedContext().neo4j;
  const server = await startLocalSpark(home, { port: 0, settings: FOR_TINY_JOBS, onNotice: console.log });
  project.provide('spark', { url: urlOf(server), port: server.port, token: server.token });
  return async () => {
    if (!process.env.SWAYGRAPH_TEST_HOME) await stopLocalSpark(home);
  };
}
