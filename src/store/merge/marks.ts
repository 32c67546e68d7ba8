import type { AccountFact, DeleteFact, Fact, MarkFact } from '../../model/facts.ts';
import { markDigest, markedKeysOf, markFact, mergeMarks } from '../../model/marks.ts';
import type { DeleteTarget } from '../../model/records.ts';
import { keysFor, markDetail, rowsFor } from '../read.ts';
import { cypherFile } from '../statements.ts';
import type { GraphTransaction } from '../transaction.ts';
import type { Known } from './known.ts';
import { linksWithKeys } from './links.ts';
import type { Review } from './review.ts';

type Removal = DeleteFact | AccountFact;

const targetOf = (fact: Removal) => (fact.type === 'account' ? 'user' : fact.target);

/** Marks what the deletes and account states among the facts name, and puts it under review. */
export async function markDeletes(known: Known, facts: Fact[], review: Review): Promise<void> {
  const removals = facts.filter((fact) => fact.type === 'delete' || fact.type === 'account');
  const unheld = await findUnheld(
    known,
    facts,
    removals.filter(({ ifHeld }) => ifHeld),
  );
  for (const fact of removals) {
    const needsMark = unheld.has(fact) || (fact.type === 'account' && fact.active && fact.ifHeld);
    if (needsMark && !known.marks.get(targetOf(fact), fact.key)) continue;
    known.marks.addFact(fact);
    review.add(targetOf(fact), fact.key);
  }
}

async function findUnheld({ graph }: Known, facts: Fact[], removals: Removal[]): Promise<Set<Removal>> {
  if (removals.length === 0) return new Set();
  const keysOf = (target: DeleteTarget) =>
    removals.filter((fact) => targetOf(fact) === target).map(({ key }) => key);
  const held = new Set<string>();
  for (const [target, label] of [
    ['user', 'User'],
    ['post', 'Tweet'],
  ] as const) {
    for (const key of await keysFor(graph, keysOf(target), `MATCH (:${label} {key: key}) RETURN key`))
      held.add(`${target} ${key}`);
  }
  const links = [
    await linksWithKeys(graph, 'follow', keysOf('follow')),
    await linksWithKeys(graph, 'like', keysOf('like')),
  ];
  const unheld = new Set<Removal>();
  for (const fact of [...links.flat().flatMap(({ sightings }) => sightings), ...facts]) {
    if (fact.type !== 'delete' && fact.type !== 'account')
      for (const name of markedKeysOf(fact)) held.add(name.join(' '));
    else if (fact.ifHeld && !held.has(`${targetOf(fact)} ${fact.key}`)) unheld.add(fact);
  }
  return unheld;
}

export async function writeMarks(graph: GraphTransaction, marks: MarkFact[]): Promise<void> {
  const rows = marks.map(({ digest, detail }) => [digest, detail ? JSON.stringify(detail) : null]);
  await rowsFor(graph, rows, 'MERGE (mark:Deleted {digest: key[0]}) SET mark.detail = key[1] FINISH');
  graph.hasMarks ||= marks.length > 0;
}

/** An export's marks name no key, so each one that is news costs a pass over the keys of the graph. */
export async function importMarks(graph: GraphTransaction, facts: Fact[], review: Review): Promise<void> {
  const given = facts.filter((fact) => fact.type === 'mark');
  const digests = given.map(({ digest }) => digest);
  const rows = await rowsFor(graph, digests, 'MATCH (mark:Deleted {digest: key}) RETURN key, mark.detail');
  const stored = new Map(rows.map(([digest, detail]) => [digest, markDetail(detail)]));
  const news = new Map<string, MarkFact>();
  for (const { digest, detail = [] } of given) {
    const merged = mergeMarks(stored.get(digest) ?? detail, detail);
    if (JSON.stringify(merged) !== JSON.stringify(stored.get(digest)))
      news.set(digest, markFact(digest, merged));
    stored.set(digest, merged);
  }
  if (news.size === 0) return;
  await writeMarks(graph, [...news.values()]);
  for await (const record of graph.run(cypherFile('store/all-keys'))) {
    const [target, key] = [record.get(0), record.get(1)];
    if (news.has(markDigest(target, key))) review.add(target, key);
  }
}
