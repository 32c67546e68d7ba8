// The messages of proto/spark-connect.proto, as the gRPC loader spells them.

export type Literal =
  | { null: { null: object } }
  | { boolean: boolean }
  | { integer: number }
  | { long: number }
  | { double: number }
  | { string: string };

export interface CachedRelation {
  relationId: string;
}

export interface ObjectRef {
  id: string;
}

interface Fetch {
  objRef: ObjectRef;
  methods: { method: string; args: ({ param: Literal } | { input: Relation })[] }[];
}

export type Relation =
  | { read: { dataSource: { format: string; schema: string; paths: string[] } } }
  | { sql: { query: string; namedArguments: Record<string, { literal: Literal }> } }
  | { localRelation: { data?: Uint8Array; schema: string } }
  | { cachedRemoteRelation: CachedRelation }
  | { mlRelation: { fetch: Fetch } };

interface Fit {
  estimator: { name: string; uid: string; type: 'ESTIMATOR' };
  params: { params: Record<string, Literal> };
  dataset: Relation;
}

export type Command =
  | { sqlCommand: { input: Relation } }
  | { createDataframeView: { input: Relation; name: string } }
  | { checkpointCommand: { relation: Relation; local: boolean; eager: boolean } }
  | { removeCachedRemoteRelationCommand: { relation: CachedRelation } }
  | { mlCommand: { fit: Fit } | { delete: { objRefs: ObjectRef[] } } };

export type Plan = { root: Relation } | { command: Command };

export interface Reply {
  arrowBatch?: { data: Uint8Array };
  executionProgress?: { stages?: { numTasks?: number; numCompletedTasks?: number }[] };
  checkpointCommandResult?: { relation: CachedRelation };
  mlCommandResult?: { operatorInfo?: { objRef: ObjectRef } };
}

export type Parameters = Record<string, unknown>;

export function sqlRelation(query: string, parameters: Parameters = {}): Relation {
  const named = Object.entries(parameters).map(([name, value]) => [name, { literal: literalOf(value) }]);
  return { sql: { query, namedArguments: Object.fromEntries(named) } };
}

/** A list or an object goes as JSON text, for `from_json`. What is absent or not finite is NULL. */
function literalOf(value: unknown): Literal {
  if (typeof value === 'string') return { string: value.toWellFormed() };
  if (typeof value === 'boolean') return { boolean: value };
  if (typeof value === 'object' && value !== null) return { string: JSON.stringify(value) };
  if (typeof value !== 'number' || !Number.isFinite(value)) return { null: { null: {} } };
  return (value | 0) === value ? { integer: value } : { double: value };
}
