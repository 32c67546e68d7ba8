import type { Store } from './store.ts';

export type BrowserLink = { url: string; advice: null } | { url: null; advice: string };

const PROBE_TIMEOUT_MS = 3000;
const HTTP_ADDRESS = `SHOW SETTINGS 'server.http.listen_address' YIELD value RETURN value`;
const FOR_MEMORY =
  'This service keeps its data in memory. To run a query, first put the data into Neo4j with `swaygraph import`.';
const FOR_LOCAL =
  'This Neo4j has no Browser. `swaygraph db browser FILE` adds it, from the neo4j-browser zip or jar in a Neo4j download. Neo4j Desktop can also connect.';
const FOR_CONFIGURED =
  'No Neo4j Browser answers on this server’s HTTP port. If it is elsewhere, set SWAYGRAPH_BROWSER_URL to its address.';

/** `SWAYGRAPH_BROWSER_URL`, else the Browser that answers on the server's own host. The link holds no password. */
export async function findBrowser(store?: Store): Promise<BrowserLink> {
  const { SWAYGRAPH_BROWSER_URL: given, NEO4J_URI } = process.env;
  if (given) {
    if (/^https?:\/\//i.test(given)) return { url: given, advice: null };
    return { url: null, advice: 'SWAYGRAPH_BROWSER_URL should look like http://localhost:7474/browser/.' };
  }
  if (!store) return { url: null, advice: FOR_MEMORY };
  const page = await servedPage(store).catch(() => undefined);
  if (!page) return { url: null, advice: NEO4J_URI ? FOR_CONFIGURED : FOR_LOCAL };
  const { username, database } = store.connection;
  const { protocol, host } = new URL(store.address);
  const dbms = `${protocol.replace('+', '%2B')}//${encodeURIComponent(username)}@${host}`;
  return {
    url: `${page}?dbms=${dbms}${database ? `&db=${encodeURIComponent(database)}` : ''}`,
    advice: null,
  };
}

async function servedPage(store: Store): Promise<string | undefined> {
  const [{ value }] = await store.query<{ value: string }>(HTTP_ADDRESS);
  const page = `http://${new URL(store.address).hostname}:${Number(value.split(':').at(-1))}/browser/`;
  const response = await fetch(page, { redirect: 'manual', signal: AbortSignal.timeout(PROBE_TIMEOUT_MS) });
  await response.body?.cancel();
  return response.ok ? page : undefined;
}
