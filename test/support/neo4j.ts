import { afterAll, beforeEach, inject } from 'vitest';
import { GraphWriter } from '../../src/dataset/graph-writer.ts';
import { toFacts } from '../../src/model/to-facts.ts';
import { Store } from '../../src/store/store.ts';

/** Points this process, and the commands that it runs, at the tests' server. The graph is empty before each test. */
export function useNeo4j({ clearEach = true } = {}) {
  const { connection, home } = inject('neo4j');
  Object.assign(process.env, {
    NEO4J_URI: connection.uri,
    NEO4J_USERNAME: connection.username,
    NEO4J_PASSWORD: connection.password,
    NEO4J_DATABASE: connection.database,
    SWAYGRAPH_HOME: home,
  });
  const store = new Store(connection);
  const neo4j = {
    store,
    cypher: (query, parameters) => store.query(query, parameters, { write: true }),
    clear: () => neo4j.cypher('MATCH (node) DETACH DELETE node'),
    write: (records, options) => new GraphWriter(store, options).writeAll([toFacts(records)]),
    /** Every node and relationship as sorted text, to compare one graph with another, whatever imports brought them. */
    async dump() {
      const rows = await neo4j.cypher(`
        MATCH (node) WHERE NOT node:Swaygraph|SwaygraphImport|Deleted|FormerId
        RETURN node, [(node)-[edge]->(other) | [edge, coalesce(other.key, other.name, other.url)]] AS edges`);
      const text = (value) => canonical(value).replace(/,\\"imports\\":\[[\d,]*\]/g, '');
      return rows.map(({ node, edges }) => `${text(node)} ${edges.map(text).sort()}`).sort();
    },
  };
  if (clearEach) beforeEach(neo4j.clear);
  afterAll(() => store.close());
  return neo4j;
}

function canonical(value) {
  return JSON.stringify(value, (name, part) =>
    name === 'imports'
      ? undefined
      : part?.constructor === Object
        ? Object.fromEntries(Object.entries(part).sort())
        : part,
  );
}
