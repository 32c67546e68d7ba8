import type { RunContext } from '../../analyses/report.ts';
import type { AnyReport } from '../../catalogue/analysis.ts';
import { cypherFile, withOneParameter } from '../../store/statements.ts';
import type { Store } from '../../store/store.ts';
import type { Parameters } from '../../store/values.ts';

/** Runs `cypher/NAME.cypher`. A parameter that is undefined is null, and one that is absent takes the file's default. */
export type RunFile = <Row>(name: string, parameters: Parameters) => Promise<Row[]>;

/** An analysis in Cypher. It parses its own options, and refuses those that it cannot honour. */
export type CypherAnalysis = (run: RunFile, input: object) => Promise<AnyReport>;

export function fileRunner(store: Store, { signal }: RunContext): RunFile {
  // Neo4j evaluates the defaults, and an answer may run one file for each of its rows.
  const defaults = new Map<string, Parameters>();
  return async (name, parameters) => {
    const script = cypherFile(name);
    if (!defaults.has(name)) defaults.set(name, await store.defaultParameters(script));
    const given = { ...defaults.get(name), ...parameters };
    return store.query(...withOneParameter(script, given), { signal });
  };
}
