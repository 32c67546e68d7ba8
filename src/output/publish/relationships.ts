// Published relationships carry their generation's number. One without it is an analyst's, and is never touched.
import type { RunContext } from '../../analyses/report.ts';
import type { Parameters } from '../../store/values.ts';
import type { Generation } from './generation.ts';
import { NODE_KEYS, type Relationships } from './part.ts';

export async function addRelationships(
  generation: Generation,
  { type, from, to, floats = [] }: Relationships,
  rows: Parameters[],
  context: RunContext,
): Promise<void> {
  const conversions = floats.map((name) => `, edge.${name} = toFloat(row[2].${name})`);
  const cypher = `UNWIND $rows AS row
    MATCH (from:${from} {${NODE_KEYS[from]}: row[0]})
    MATCH (to:${to} {${NODE_KEYS[to]}: row[1]})
    CREATE (from)-[edge:${type}]->(to)
    SET edge = row[2], edge.swaygraphGeneration = $generation${conversions.join('')}`;
  const packed = rows.map(({ from, to, ...properties }) => [from, to, properties]);
  await generation.write(cypher, packed, context);
}

/** `earlier` also takes what a run that was killed left behind. */
export async function removeRelationships(
  generation: Generation,
  { type, from, to }: Relationships,
  which: 'earlier' | 'own',
): Promise<void> {
  const isStale = `edge.swaygraphGeneration ${which === 'own' ? '=' : '<'}`;
  const ids = await generation.list(
    `MATCH (:${from})-[edge:${type}]->(:${to}) WHERE ${isStale} ${generation.number} RETURN elementId(edge)`,
  );
  // Neo4j reuses the ids of deleted relationships, so the mark is checked again.
  const cypher = `UNWIND $rows AS id
    MATCH ()-[edge]->() WHERE elementId(edge) = id AND type(edge) = '${type}' AND ${isStale} $generation
    DELETE edge`;
  await generation.write(cypher, ids, {});
}
