import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { inject, onTestFinished } from 'vitest';
import { scratchFolder } from '../../support/files.ts';

/** A way to the tests' Spark that can be cut, or that ends TLS as a cluster's gateway does. */
export async function relayToSpark({ tls = false } = {}) {
  const sockets = new Set();
  function forward(client) {
    const spark = connect(inject('spark').port, '127.0.0.1');
    for (const socket of [client, spark]) sockets.add(socket.on('error', () => {}));
    client.pipe(spark).pipe(client);
  }
  const identity = tls && selfSigned();
  const server = identity
    ? createTlsServer({ ...identity, ALPNProtocols: ['h2'] }, forward)
    : createServer(forward);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  function cut() {
    server.close();
    for (const socket of sockets) socket.destroy();
  }
  onTestFinished(cut);
  const url = `sc://localhost:${server.address().port}/;use_ssl=${tls};token=${inject('spark').token}`;
  return { url, cut, certificateFile: identity?.file };
}

function selfSigned() {
  const [keyFile, file] = ['key.pem', 'certificate.pem'].map((name) => join(scratchFolder(), name));
  const request =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost';
  execFileSync('openssl', [...request.split(' '), '-keyout', keyFile, '-out', file], { stdio: 'ignore' });
  return { key: readFileSync(keyFile), cert: readFileSync(file), file };
}
