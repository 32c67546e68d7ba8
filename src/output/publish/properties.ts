// A published property has a copy: `reach` has `swaygraphReach`. A value that differs from its copy is an analyst's.
import type { RunContext } from '../../analyses/report.ts';
import type { Parameters } from '../../store/values.ts';
import type { Generation } from './generation.ts';
import { NODE_KEYS, type Properties } from './part.ts';

/** Also takes the earlier values off the nodes that have no row. Returns warnings. */
export async function replaceProperties(
  generation: Generation,
  { on, properties }: Properties,
  rows: Parameters[],
  context: RunContext,
): Promise<string[]> {
  const marked = properties.map((name) => `node.${copyOf(name)} IS NOT NULL`).join(' OR ');
  const earlier = await generation.list(`MATCH (node:${on}) WHERE ${marked} RETURN node.${NODE_KEYS[on]}`);
  const keys = new Set(rows.map(({ key }) => key));
  const dropped = earlier.filter((key) => !keys.has(key)).map((key) => ({ key }));

  const isAnyKept = properties.map((name) => `node.${keptMarkOf(name)}`).join(' OR ');
  const cypher = `UNWIND $rows AS row
    MATCH (node:${on} {${NODE_KEYS[on]}: row.key})
    ${properties.map(assignment).join('\n')}
    RETURN count(CASE WHEN ${isAnyKept} THEN 1 END)`;
  const kept = await generation.write(cypher, [...rows, ...dropped], context);
  if (kept === 0) return [];
  const nodes = `${kept} ${on} ${kept === 1 ? 'node has' : 'nodes have'}`;
  return [
    `${nodes} a ${properties.join(' or ')} of your own, which stays. ` +
      `The result is in ${properties.map(copyOf).join(' and ')}.`,
  ];
}

/** The mark remembers that a value is the analyst's, since a result may happen to equal it. */
function assignment(name: string): string {
  const [value, copy, keptMark] = [name, copyOf(name), keptMarkOf(name)].map((field) => `node.${field}`);
  return `WITH node, row, ${value} IS NULL OR coalesce(${value} = ${copy}, false) AND ${keptMark} IS NULL AS isFree
    SET ${value} = CASE WHEN isFree THEN row.${name} ELSE ${value} END, ${copy} = row.${name},
      ${keptMark} = CASE WHEN NOT isFree AND row.${name} IS NOT NULL THEN true END`;
}

function copyOf(name: string): string {
  return `swaygraph${name[0].toUpperCase()}${name.slice(1)}`;
}

function keptMarkOf(name: string): string {
  return `${copyOf(name)}Only`;
}
