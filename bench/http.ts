import assert from 'node:assert/strict';
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { packageFile } from '../src/runtime/package-files.ts';
import { addressOf, type Bench, type Benchmark, runCli, spawnCli, timedInTurn } from './harness.ts';

const CONNECTIONS = 32;
const REQUESTS_EACH = 500;
const PATH = '/v1/topics/heatpumps/influencers';

/** The service runs on Neo4j, so it also watches for changes while it answers. */
async function* cachedRanking(bench: Bench) {
  const { env } = await bench.neo4j('demo');
  await runCli(['demo', 'load'], env);
  const servers = [spawnCli(['serve', '--port', '0'], env)];
  try {
    const port = await portOf(servers[0]);
    const body = Buffer.from(await (await fetch(`http://127.0.0.1:${port}${PATH}`)).arrayBuffer());
    writeFileSync(bench.scratch('ranking.json'), body);
    servers.push(
      spawn(process.execPath, [packageFile('bench/peers/bare-express.js'), bench.scratch('ranking.json')]),
    );
    const barePort = await portOf(servers[1]);
    const seconds = await timedInTurn(7, [() => load(port, body), () => load(barePort, body)]);
    const [ours, bare] = seconds.map((whole) => (1000 * whole) / (CONNECTIONS * REQUESTS_EACH));
    yield {
      work: `1,000 cached rankings over HTTP, ${CONNECTIONS} connections`,
      ours,
      peer: { name: 'a bare Express route', seconds: bare },
      target: 0.7,
    };
  } finally {
    for (const server of servers) server.kill();
  }
}

async function portOf(server: ChildProcess): Promise<number> {
  return Number(new URL(await addressOf(server)).port);
}

/** Raw sockets, so that the client is never the slower side. Every reply must be a 200 with this body. */
function load(port: number, body: Buffer): Promise<unknown> {
  const request = `GET ${PATH} HTTP/1.1\r\nHost: localhost\r\n\r\n`;
  const converse = async () => {
    const socket = connect(port, '127.0.0.1').setNoDelay();
    for (let sent = 0; sent < REQUESTS_EACH; sent++) {
      socket.write(request);
      let [reply]: Buffer[] = await once(socket, 'data');
      assert.equal(reply.toString('latin1', 9, 12), '200');
      const start = reply.indexOf('\r\n\r\n') + 4;
      while (reply.length < start + body.length)
        reply = Buffer.concat([reply, ...(await once(socket, 'data'))]);
      assert(reply.subarray(start).equals(body));
    }
    socket.destroy();
  };
  return Promise.all(Array.from({ length: CONNECTIONS }, converse));
}

export const httpBenchmarks: Benchmark[] = [{ name: 'http', run: cachedRanking }];
