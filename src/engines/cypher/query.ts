import type { Filter } from '../../analyses/filter.ts';
import type { RunContext } from '../../analyses/report.ts';
import type { AnyReport } from '../../catalogue/analysis.ts';
import { instantOf } from '../../model/options.ts';
import { cypherFile, withOneParameter } from '../../store/statements.ts';
import type { Store } from '../../store/store.ts';
import type { Parameters } from '../../store/values.ts';
import { withParts } from './parts.ts';

/** Runs `cypher/NAME.cypher` with its parts. A parameter that is undefined is null, and one that is absent takes the file's default. */
export type RunFile = <Row>(name: string, parameters: Parameters) => Promise<Row[]>;

/** An analysis in Cypher. It parses its own options. */
export type CypherAnalysis = (run: RunFile, input: object) => Promise<AnyReport>;

export function fileRunner(store: Store, { signal }: RunContext): RunFile {
  // Neo4j evaluates the defaults, and an answer may run one file for each of its rows.
  const defaults = new Map<string, Parameters>();
  return async (name, parameters) => {
    const script = withParts(cypherFile(name));
    if (!defaults.has(name)) defaults.set(name, await store.defaultParameters(script));
    const given = { ...defaults.get(name), ...parameters };
    return store.query(...withOneParameter(script, given), { signal });
  };
}

export function filterParameters({ since, until, lang, platform }: Filter): Parameters {
  const time = (text?: string) => text && new Date(instantOf(text));
  return { since: time(since), until: time(until), lang, platform };
}
