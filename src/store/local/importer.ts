// Neo4j's offline importer, which fills a store while no server has it open.
import { SwaygraphError } from '../../model/errors.ts';
import { runProgram } from '../../runtime/processes.ts';
import { ARRAY_DELIMITER } from '../bulk/csv-file.ts';
import type { GraphFiles } from '../bulk/graph-files.ts';
import { holdBackFlusher } from './importer-flusher.ts';
import type { Installation } from './jars.ts';
import { neo4jMemory } from './memory.ts';
import { ANY_PORTS, processIn } from './process.ts';
import { adminEnvironment, writeConfig, writeState } from './settings.ts';

const MAX_HEAP_MIB = 1024;
const CAUSE = /(?<=Caused by: ?|Import error: |Exception: |Error: ).+/g;

/** Makes the graph of the server in `folder` from the files in `from`. */
export async function runImporter(
  folder: string,
  { java, classPath }: Installation,
  from: string,
  { written, hasLineBreaks }: GraphFiles,
): Promise<void> {
  await writeConfig(folder, ANY_PORTS);
  const { heapMib } = neo4jMemory();
  const javaFlags = [
    '-XX:+UseParallelGC',
    `-Xmx${Math.min(heapMib, MAX_HEAP_MIB)}m`,
    `-D${processIn(folder).mark}`,
  ];
  const command = [
    ...['org.neo4j.cli.AdminTool', 'database', 'import', 'full', 'neo4j'],
    '--id-type=actual',
    `--multiline-fields=${hasLineBreaks}`,
    '--bad-tolerance=0',
    `--array-delimiter=U+${Buffer.from(ARRAY_DELIMITER).toString('hex').padStart(4, '0')}`,
    `--max-off-heap-memory=${heapMib}m`,
    ...written.map(({ kind, name, file }) => `--${kind}=${name}=${file}`),
  ];
  const running = runProgram(java, [...javaFlags, '-cp', classPath, ...command], {
    cwd: from,
    env: adminEnvironment(folder),
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  // Known as the folder's process, it is stopped with the draft.
  const state = { version: 1, password: '', ...ANY_PORTS, pid: running.child.pid, ready: false } as const;
  const endWatch = holdBackFlusher(running.child.pid);
  await Promise.all([
    writeState(folder, state),
    running.finally(endWatch).catch(({ stdout = '', stderr = '', code, signal }) => {
      const cause = `${stdout}\n${stderr}`.match(CAUSE)?.at(-1) ?? `it ended with ${signal ?? code}`;
      throw new SwaygraphError(
        'unavailable',
        `Neo4j's offline importer failed, and the study is still empty: ${cause}\nA file that is piped into \`swaygraph import -\` goes in without it.`,
      );
    }),
  ]);
}
