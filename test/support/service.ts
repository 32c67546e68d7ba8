import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { CorpusWatcher } from '../../src/dataset/corpus-watcher.ts';
import { MemoryDataset } from '../../src/dataset/memory-dataset.ts';
import { StoredDataset } from '../../src/dataset/stored-dataset.ts';
import { startServer } from '../../src/http/server.ts';

/** A real service in this process, on a free port. The caller closes it. */
export async function serveDataset(dataset, options = {}) {
  const server = await startServer(dataset, { port: 0, token: '', ...options });
  /** `{ status, headers, body }`, with a JSON body parsed. `json` is a body to send. */
  async function call(path, { json, ...init } = {}) {
    const sent =
      json === undefined
        ? {}
        : { body: JSON.stringify(json), headers: { 'content-type': 'application/json' } };
    const response = await fetch(server.url + path, { ...sent, ...init });
    const isJson = /json/.test(response.headers.get('content-type'));
    return {
      status: response.status,
      headers: response.headers,
      body: await (isJson ? response.json() : response.text()),
    };
  }
  return { ...server, call, close: () => server.close().then(() => dataset.close()) };
}

export function serveRecords(records, options) {
  return serveDataset(new MemoryDataset(corpusFromRecords(records)), options);
}

export function serveStore(store, options) {
  return serveDataset(new StoredDataset(store, new CorpusWatcher(store)), options);
}
