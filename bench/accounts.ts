import assert from 'node:assert/strict';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '../seed/generate.ts';
import { cascades } from '../src/analyses/cascades/index.ts';
import { communities } from '../src/analyses/communities/index.ts';
import { type CoordinationReport, coordination } from '../src/analyses/coordination/index.ts';
import { corpusFromRecords } from '../src/corpus/builder.ts';
import type { Corpus } from '../src/corpus/corpus.ts';
import { MAX_LIMIT } from '../src/model/options.ts';
import type { PostRecord } from '../src/model/records.ts';
import { writeText } from '../src/output/export/format.ts';
import { type Bench, type Benchmark, MAX_GROWTH, runCli, timed } from './harness.ts';
import { runPeer } from './peers.ts';

const WINDOW = 60;
/** Generated accounts never repost together twice, so the default weight would leave no edge to compare. */
const MIN_WEIGHT = 1;

function* toolkitTable(posts: number): Generator<string> {
  yield 'message_id,user_id,username,repost_id,reply_id,message,timestamp,urls\n';
  for (const record of generate({ posts, followsPerUser: 0 })) {
    if (record.type !== 'post') continue;
    const { id, authorId, repostOf, replyTo, text = '', createdAt = '', urls = [] } = record;
    const message = `"${text.replaceAll('"', '""')}"`;
    yield `${[id, authorId, authorId, repostOf, replyTo, message, Date.parse(createdAt) / 1000, urls.join(' ')].join()}\n`;
  }
}

async function* besideToolkit(bench: Bench) {
  const file = await bench.generated();
  const folder = bench.scratch('toolkit');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const table = join(folder, 'posts.csv');
  await writeText(table, toolkitTable(bench.posts));
  const theirs = await timed(1, () =>
    runPeer<{ edges: string[] }>('coordination', table, join(folder, 'posts.db'), WINDOW, MIN_WEIGHT),
  );
  const peer = { name: 'coordination-network-toolkit, loading included', seconds: theirs.seconds };

  const flags = `--preset toolkit --window ${WINDOW} --min-weight ${MIN_WEIGHT} --max-pairs ${MAX_LIMIT} --format json`;
  const command = ['coordination', ...flags.split(' '), '--from', file];
  // An empty home holds nothing that an earlier command read.
  const ours = await timed(1, () => runCli(command, { SWAYGRAPH_HOME: folder }));
  const { pairs }: CoordinationReport = JSON.parse(ours.value.stdout);
  assert.ok(pairs.length > 0);
  assert.deepEqual(
    pairs.map(({ from, to, weight }) => `${from} ${to} ${weight}`).sort(),
    theirs.value.edges.sort(),
  );
  yield {
    work: '`coordination --preset toolkit --from`, the whole process',
    ours: ours.seconds,
    peer,
    target: 3,
  };

  const corpus = await bench.corpus(file);
  const tested = await timed(1, () => coordination({ ...corpus }));
  yield { work: '`coordination`, after loading', ours: tested.seconds, peer, target: 1 };
}

/** Everyone shares one link in the same minute, reposts one post in the same day, and posts a link that few do. */
function* crowd(posts: number): Generator<PostRecord> {
  const accounts = Math.floor(posts / 3);
  const at = (seconds: number) => new Date(Date.UTC(2024, 0, 1) + Math.round(seconds * 1000)).toISOString();
  yield { type: 'post', id: 'viral', authorId: 'star', createdAt: at(0) };
  for (let account = 0; account < accounts; account++) {
    const post = (name: string, seconds: number) =>
      ({
        type: 'post',
        id: `${name}${account}`,
        authorId: String(account),
        createdAt: at((seconds * account) / accounts),
      }) as const;
    yield { ...post('link', 60), urls: ['https://example.org/everyone'] };
    yield { ...post('repost', 86_400), repostOf: 'viral' };
    yield { ...post('own', 864_000), urls: [`https://example.org/${account % Math.ceil(accounts / 10)}`] };
  }
}

const ON_A_CROWD: [string, (corpus: Corpus) => unknown][] = [
  ['coordination', coordination],
  [
    'coordination --preset toolkit --kind link',
    (corpus) => coordination(corpus, { preset: 'toolkit', kind: 'link' }),
  ],
  ['communities', communities],
  ['cascades', cascades],
];

async function* crowdGrowth(bench: Bench) {
  const corpora = [bench.posts / 10, bench.posts].map((posts) => corpusFromRecords(crowd(posts)));
  for (const [name, analyse] of ON_A_CROWD) {
    const small = await timed(3, () => analyse({ ...corpora[0] }));
    const large = await timed(1, () => analyse({ ...corpora[1] }));
    const work = `\`${name}\` on ten times the crowd (${small.seconds.toFixed(1)} s, then ${large.seconds.toFixed(1)} s)`;
    yield { work, value: large.seconds / small.seconds, ...MAX_GROWTH };
  }
}

export const accountsBenchmarks: Benchmark[] = [
  { name: 'coordination', run: besideToolkit },
  { name: 'crowds', run: crowdGrowth },
];
