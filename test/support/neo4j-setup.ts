// Starts the tests' own Neo4j, in a folder of its own and on free ports, whatever NEO4J_URI says.
// SWAYGRAPH_TEST_HOME names a folder whose server is kept between runs, which saves its start.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ANY_PORTS, serverFolder, startLocalServer, stopLocalServer } from '../../src/store/local/server.ts';

// Each project runs this set-up; they share the first one's server.
const SHARED = Symbol.for('swaygraph.test-neo4j');

export default async function setup(project) {
  const kept = process.env.SWAYGRAPH_TEST_HOME;
  const isFirst = !globalThis[SHARED];
  globalThis[SHARED] ??= kept ? join(kept, 'tests') : mkdtempSync(join(tmpdir(), 'swaygraph-neo4j-'));
  const home = globalThis[SHARED];
  // Tests empty the graph all the time, and Neo4j would plan every query again each time it noticed.
  mkdirSync(serverFolder(home), { recursive: true });
  writeFileSync(join(serverFolder(home), 'own.conf'), 'dbms.cypher.min_replan_interval=1h\n');
  // On so little data, the optimising compiler costs more than it saves.
  process.env.JDK_JAVA_OPTIONS ??= '-XX:TieredStopAtLevel=1';
  const { connection } = await startLocalServer(home, { ports: ANY_PORTS, onNotice: console.log });
  project.provide('neo4j', { connection, home });
  return async () => {
    if (kept || !isFirst) return;
    await stopLocalServer(home);
    rmSync(home, { recursive: true, force: true });
  };
}
