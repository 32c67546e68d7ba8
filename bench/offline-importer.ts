// The peer of `import`: Neo4j's offline importer alone, as its manual has it, on CSV files that are ready.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Adjacency, rowOf } from '../src/corpus/adjacency.ts';
import type { Corpus } from '../src/corpus/corpus.ts';
import { type Strings, stringAt } from '../src/corpus/strings.ts';
import { idOf, platformOf } from '../src/model/keys.ts';
import { writeText } from '../src/output/export/format.ts';
import { runProgram } from '../src/runtime/processes.ts';
import { count, time } from '../src/store/bulk/cells.ts';
import { installedNeo4j } from '../src/store/local/jars.ts';
import { ANY_PORTS } from '../src/store/local/server.ts';
import { adminEnvironment, writeConfig } from '../src/store/local/settings.ts';
import { REFERENCES } from '../src/store/rows.ts';
import { timed } from './harness.ts';

const CHUNK_ROWS = 10_000;

type Table = [flag: string, header: string, rows: number, linesOf: (row: number) => string[]];

/** It makes no index and starts no server. */
export async function importerAlone(corpus: Corpus, folder: string) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await writeConfig(folder, ANY_PORTS);
  const flags: string[] = [];
  for (const table of tablesOf(corpus)) {
    const file = `${flags.length}.csv`;
    await writeText(join(folder, file), chunksOf(table));
    flags.push(`--${table[0]}=${file}`);
  }
  const { java, classPath } = await installedNeo4j();
  const command = ['org.neo4j.cli.AdminTool', 'database', 'import', 'full', 'neo4j', ...flags];
  const { seconds, value } = await timed(1, () =>
    runProgram(java, ['-XX:+UseParallelGC', '-cp', classPath, ...command], {
      cwd: folder,
      env: adminEnvironment(folder),
    }),
  );
  rmSync(folder, { recursive: true });
  const [, nodes, relationships] = /Imported:\s+(\d+) nodes\s+(\d+) relationships/.exec(value.stdout) ?? [];
  return { seconds, census: { nodes: Number(nodes), relationships: Number(relationships) } };
}

function* chunksOf([, header, rows, linesOf]: Table): Generator<string> {
  let lines = [header];
  for (let row = 0; row < rows; row++) {
    if (lines.push(...linesOf(row)) < CHUNK_ROWS) continue;
    yield `${lines.join('\n')}\n`;
    lines = [];
  }
  yield lines.join('\n');
}

function tablesOf({ users, posts, hashtags, urls, languages }: Corpus): Table[] {
  const cell = (strings: Strings, row: number) =>
    stringAt(strings, row).replace(/.+/s, (text) => `"${text.replaceAll('"', '""')}"`);
  const named = (key: string) => [key, idOf(key), platformOf(key)];
  const user = (row: number) => [
    ...named(stringAt(users.keys, row)),
    ...[users.handles, users.names].map((column) => cell(column, row)),
    ...[users.followers, users.following, users.posts].map((column) => count(column[row])),
  ];
  const post = (row: number) => [
    ...named(stringAt(posts.keys, row)),
    ...[time(posts.timeMs[row]), cell(posts.texts, row), languages[posts.lang[row]]],
    ...[posts.likes, posts.reposts].map((column) => count(column[row])),
  ];
  const edges = (type: string, label: string, keys: Strings, ends: Adjacency | Int32Array): Table => [
    `relationships=${type}`,
    type === 'POSTS' ? ':END_ID(Tweet),:START_ID(User)' : `:START_ID(Tweet),:END_ID(${label})`,
    posts.count,
    (row) =>
      [...('offsets' in ends ? rowOf(ends, row) : [ends[row]])].flatMap((end) =>
        end < 0 ? [] : `${stringAt(posts.keys, row)},${cell(keys, end)}`,
      ),
  ];
  const userHeader = 'key:ID(User),id,platform,handle,name,followers:long,following:long,posts:long';
  const postHeader = 'key:ID(Tweet),id,platform,createdAt:datetime,text,lang,likes:long,reposts:long';
  return [
    ['nodes=User', userHeader, users.count, (row) => [user(row).join()]],
    ['nodes=Tweet', postHeader, posts.count, (row) => [post(row).join()]],
    ['nodes=Hashtag', 'name:ID(Hashtag)', hashtags.count, (row) => [cell(hashtags.keys, row)]],
    ['nodes=Url', 'url:ID(Url)', urls.count, (row) => [cell(urls.keys, row)]],
    edges('POSTS', 'User', users.keys, posts.author),
    edges('MENTIONS', 'User', users.keys, posts.mentions),
    edges('TAGS', 'Hashtag', hashtags.keys, posts.hashtags),
    edges('CONTAINS', 'Url', urls.keys, posts.urls),
    ...Object.entries(REFERENCES).map(([type, field]) => edges(type, 'Tweet', posts.keys, posts[field])),
  ];
}
