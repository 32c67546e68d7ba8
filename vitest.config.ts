import { defineConfig } from 'vitest/config';

const TIMEOUTS = { testTimeout: 180_000, hookTimeout: 240_000 };

// Neo4j Community has one database, so the files that use it take turns.
function serial(name: string, groupOrder: number, globalSetup: string[]) {
  const include = [`test/**/*.${name}.test.ts`];
  return {
    test: { name, include, globalSetup, fileParallelism: false, sequence: { groupOrder }, ...TIMEOUTS },
  };
}

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/**/*.{neo4j,browser,spark,slow,bluesky}.test.ts'],
          maxWorkers: '100%',
          isolate: false,
          ...TIMEOUTS,
        },
      },
      serial('neo4j', 1, ['test/support/neo4j-setup.ts']),
      serial('browser', 2, ['test/support/neo4j-setup.ts']),
      serial('spark', 3, ['test/support/neo4j-setup.ts', 'test/support/spark-setup.ts']),
      serial('slow', 4, ['test/support/neo4j-setup.ts']),
      serial('bluesky', 5, ['test/support/neo4j-setup.ts']),
    ],
  },
});
