import { DEMO_PLATFORM } from '../model/keys.ts';
import { type Names, namesOf, PSEUDONYM_KEY, UNKNOWN_KEY } from '../model/pseudonym-shapes.ts';
import { KEYED } from './read.ts';
import type { Store, Transaction } from './store.ts';

type Found = { real: boolean; pseudonyms: boolean };

/** The fingerprint of a pseudonymous study's key. Version 1 recorded none, so its graphs are judged by their keys. */
export async function pseudonymKeyOf(store: Store): Promise<string | undefined> {
  const [meta] = await store.query<{ version: number; key: string | null }>(
    "MATCH (meta:Swaygraph {name: 'schema'}) RETURN meta.schemaVersion AS version, meta.pseudonymKey AS key",
  );
  if (meta?.version !== 1) return meta?.key ?? undefined;
  const [found] = await store.query<Found>(...findNames());
  return namesOf(found.real, found.pseudonyms) === 'pseudonyms' ? UNKNOWN_KEY : undefined;
}

/** Whether the users and posts of a graph have real keys or pseudonyms. */
export async function namesIn(graph: Transaction): Promise<Names> {
  const { records } = await graph.run(...findNames());
  const { real, pseudonyms } = records[0].toObject() as Found;
  return namesOf(real, pseudonyms);
}

function findNames(): [string, Record<string, string>] {
  const any = (test: string) =>
    ['User', 'Tweet']
      .map(
        (label) =>
          `EXISTS { (node:${label}) WHERE node.key ${KEYED} AND NOT node.key STARTS WITH $demo AND ${test} }`,
      )
      .join(' OR ');
  return [
    `RETURN ${any('NOT node.key =~ $shape')} AS real, ${any('node.key =~ $shape')} AS pseudonyms`,
    { shape: PSEUDONYM_KEY.source, demo: `${DEMO_PLATFORM}:` },
  ];
}
