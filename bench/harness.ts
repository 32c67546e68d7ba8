// What every benchmark gets: inputs, a Neo4j of its own, the peers, and a way to report.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { writeSeed } from '../seed/write.ts';
import type { Corpus } from '../src/corpus/corpus.ts';
import { corpusFromFiles } from '../src/dataset/files.ts';
import { packageFile } from '../src/runtime/package-files.ts';
import { ANY_PORTS, startLocalServer, stopLocalServer } from '../src/store/local/server.ts';
import { Store } from '../src/store/store.ts';

export const WORK_FOLDER = process.env.SWAYGRAPH_BENCH_WORK ?? packageFile('bench/.work');
const MEMORY_PROBE = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

/** A row of the table of results. */
export interface Result {
  work: string;
  /** Each in seconds for the same work, so the ratio is the peer's over ours. */
  ours: number;
  peer: { name: string; seconds: number };
  /** The ratio to reach. */
  target: number;
  note?: string;
}

/** A row that has a ceiling instead of a peer. */
export interface Bound {
  work: string;
  value: number;
  unit: string;
  atMost: number;
}

/** What ten times the input may cost. */
export const MAX_GROWTH = { unit: '×', atMost: 12 };

export interface Benchmark {
  name: string;
  /** Asserts that both sides give the same answer before it yields their times. */
  run(bench: Bench): AsyncGenerator<Result | Bound>;
}

export class MissingData extends Error {}

export class Bench {
  /** How many posts the large generated input has. */
  readonly posts: number;
  private readonly dataFolder?: string;
  private readonly corpora = new Map<string, Promise<Corpus>>();
  private readonly homes = new Map<string, Store>();

  constructor(posts: number, dataFolder?: string) {
    this.posts = posts;
    this.dataFolder = dataFolder;
    mkdirSync(WORK_FOLDER, { recursive: true });
  }

  /** A path in the folder of real data. Without it the benchmark is skipped. */
  data(path: string): string {
    if (this.dataFolder && existsSync(join(this.dataFolder, path))) return join(this.dataFolder, path);
    throw new MissingData(`it needs ${path} in the folder that --data names`);
  }

  scratch(name: string): string {
    return join(WORK_FOLDER, name);
  }

  /** A file of generated posts and their users, without follows. */
  async generated(posts = this.posts): Promise<string> {
    const path = this.scratch(`posts-${posts}.jsonl`);
    if (!existsSync(path)) await writeSeed(path, { posts, followsPerUser: 0 });
    return path;
  }

  corpus(path: string): Promise<Corpus> {
    const corpus = this.corpora.get(path) ?? corpusFromFiles([path]);
    this.corpora.set(path, corpus);
    return corpus;
  }

  /** A Neo4j by name, stopped when the benchmark ends. Its data is kept between runs unless it is `fresh`. */
  async neo4j(name: string, { fresh = false } = {}): Promise<{ store: Store; env: Record<string, string> }> {
    const home = this.scratch(`neo4j-${name}`);
    if (fresh) {
      await this.stopNeo4j(home);
      rmSync(home, { recursive: true, force: true });
    }
    const { connection } = await startLocalServer(home, { ports: ANY_PORTS });
    const store = this.homes.get(home) ?? new Store(connection);
    this.homes.set(home, store);
    return { store, env: { SWAYGRAPH_HOME: home, NEO4J_URI: '' } };
  }

  async stopServers(): Promise<void> {
    for (const home of this.homes.keys()) await this.stopNeo4j(home);
  }

  private async stopNeo4j(home: string): Promise<void> {
    await this.homes.get(home)?.close();
    this.homes.delete(home);
    await stopLocalServer(home);
  }
}

/** The median time of `runs` runs, and the last run's value. */
export async function timed<T>(
  runs: number,
  work: () => T | Promise<T>,
): Promise<{ seconds: number; value: T }> {
  const times: number[] = [];
  for (;;) {
    const startedMs = performance.now();
    const value = await work();
    if (times.push((performance.now() - startedMs) / 1000) >= runs) {
      return { seconds: median(times), value };
    }
  }
}

/** The median times of pieces of work that take turns, so that a slow spell of the machine falls on all. */
export async function timedInTurn(
  runs: number,
  works: (() => unknown)[],
  beforeEach?: (run: number) => unknown,
): Promise<number[]> {
  const times = works.map((): number[] => []);
  for (let run = 1; run <= runs; run++) {
    await beforeEach?.(run);
    for (const [side, work] of works.entries()) times[side].push((await timed(1, work)).seconds);
  }
  return times.map(median);
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Starts the built CLI. Its last line on standard error will be its peak memory. */
export function spawnCli(args: string[], env: Record<string, string> = {}): ChildProcess {
  const command = ['--import', MEMORY_PROBE, packageFile('dist/bin/swaygraph.js'), ...args];
  return spawn(process.execPath, command, { env: { ...process.env, ...env } });
}

export async function runCli(
  args: string[],
  env?: Record<string, string>,
): Promise<{ stdout: string; peakMb: number }> {
  const { stdout, stderr } = await outputOf(spawnCli(args, env));
  return { stdout, peakMb: Number(/peak (\d+)\s*$/.exec(stderr)?.[1]) / 1024 };
}

/** Waits for a process, and throws when it fails. */
export async function outputOf(child: ChildProcess): Promise<{ stdout: string; stderr: string }> {
  const read = (stream: ChildProcess['stdout']) => (stream ? text(stream) : '');
  const [stdout, stderr, [code]] = await Promise.all([
    read(child.stdout),
    read(child.stderr),
    once(child, 'close'),
  ]);
  if (code !== 0)
    throw new Error(`${child.spawnargs.join(' ')} exited with ${code}:\n${stderr.slice(-2000)}`);
  return { stdout, stderr };
}

/** The address that a server says it serves on. */
export function addressOf(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = '';
    server.stderr?.on('data', (chunk) => {
      output += chunk;
      const url = /Serving on (\S+)\s/.exec(output)?.[1];
      if (url) resolve(url);
    });
    server.once('exit', () => reject(new Error(output)));
  });
}
