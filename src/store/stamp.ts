// Each write of swaygraph's leaves a random token, and the number that its commit should get. While that is the
// database's last commit, the stamp is the one that the write left. After any other commit, it is a new one.
import { createHash } from 'node:crypto';
import type { Store } from './store.ts';

const MAX_ATTEMPTS = 10;

export interface StampState {
  token?: string;
  stamp?: string;
  commit?: string;
  nodes: number;
  relationships: number;
}

/** Binds `nodes` and `relationships`. Neo4j keeps both counts ready. */
export const COUNT_ALL = `CALL () { MATCH (node) RETURN count(node) AS nodes }
CALL () { MATCH ()-[edge]->() RETURN count(edge) AS relationships }`;

/** An opaque value that changes whenever the data may have. `publish` leaves it as it is. */
export async function dataStamp(store: Store): Promise<string> {
  for (let revision = await store.revision(), attempt = 1; ; attempt++) {
    const [{ state }] = await store.query<{ state: StampState }>(
      `${COUNT_ALL} OPTIONAL MATCH (meta:Swaygraph {name: 'schema'})
       RETURN {token: meta.token, stamp: meta.stamp, commit: meta.commit, nodes: nodes, relationships: relationships} AS state`,
    );
    const stamp = stampOf(state, revision);
    if (stamp === state.stamp || attempt === MAX_ATTEMPTS) return stamp;
    // One of our own writes, between the two reads, would look like an analyst's and cost a full load.
    const earlier = revision;
    revision = await store.revision();
    if (revision === earlier) return stamp;
  }
}

export function stampOf(
  { token, stamp, commit, nodes, relationships }: StampState,
  revision: string,
): string {
  if (stamp && commit && commit === commitOf(revision)) return stamp;
  return createHash('sha256')
    .update(`${token} ${revision} ${nodes} ${relationships}`)
    .digest('hex')
    .slice(0, 32);
}

/**
 * The database and the number of a commit, `later` commits after a bookmark's. A bookmark is PackStream in base64: a
 * list of one 16-byte id, then an integer. Of any other form nothing is known, and so every commit gives a new stamp.
 */
export function commitOf(revision: string, later = 0): string | undefined {
  const bytes = Buffer.from(/^FB:([\w+/=]+)$/.exec(revision)?.[1] ?? '', 'base64');
  if (bytes.toString('hex', 0, 3) !== '91cc10') return undefined;
  const marker = bytes[19];
  const width = marker < 0x80 ? 0 : 2 ** (marker - 0xc8);
  if (![0, 1, 2, 4, 8].includes(width) || bytes.length !== 21 + width) return undefined;
  const number = width === 0 ? BigInt(marker) : BigInt(`0x${bytes.toString('hex', 20, 20 + width)}`);
  return `${bytes.toString('hex', 3, 19)} ${number + BigInt(later)}`;
}
