import type { AbstractGraph } from 'graphology-types';
import { z } from 'zod';
import type { Adjacency } from '../../corpus/adjacency.ts';
import { quote, SwaygraphError } from '../../model/errors.ts';
import { parseOptions } from '../../model/options.ts';
import type { PregelOptions, PregelResult, VertexProgram } from './program.ts';
import { runSupersteps } from './supersteps.ts';

const pregelOptions = z.strictObject({
  start: z.custom<Iterable<string | number>>().optional(),
  maxSupersteps: z.int().min(0).optional(),
  maxMessages: z.int().min(0).optional(),
});

/** Runs a vertex program on a graphology graph, whose undirected edges carry messages both ways. */
export function pregel<State, Message>(
  graph: AbstractGraph,
  program: VertexProgram<State, Message>,
  options?: PregelOptions,
): PregelResult<Map<string, State>>;
/** Runs a vertex program on numbered vertices, such as `corpus.follows`. */
export function pregel<State, Message>(
  graph: Adjacency,
  program: VertexProgram<State, Message, number>,
  options?: PregelOptions<number>,
): PregelResult<State[]>;
export function pregel<State, Message>(
  graph: AbstractGraph | Adjacency,
  program: VertexProgram<State, Message, string | number>,
  input?: PregelOptions<string | number>,
): PregelResult<Map<string, State> | State[]> {
  const options = parseOptions(pregelOptions, input);
  if (!('offsets' in graph)) return runOnKeys(graph, program, options);
  const start = numbered(options.start, (vertex) =>
    typeof vertex === 'number' && vertex + 1 in graph.offsets && vertex >= 0 ? vertex : undefined,
  );
  return runSupersteps(graph, program, { ...options, start });
}

function runOnKeys<State, Message>(
  graph: AbstractGraph,
  program: VertexProgram<State, Message>,
  options: PregelOptions<string | number>,
): PregelResult<Map<string, State>> {
  const nodes = graph.nodes();
  const numbers = new Map(nodes.map((node, vertex) => [node, vertex]));
  const edges: string[] = [];
  const targets: number[] = [];
  const offsets = new Int32Array(nodes.length + 1);
  nodes.forEach((node, vertex) => {
    graph.forEachOutboundEdge(node, (edge, _attributes, source, target) => {
      edges.push(edge);
      targets.push(numbers.get(source === node ? target : source) as number);
    });
    offsets[vertex + 1] = edges.length;
  });
  const { states, ...counts } = runSupersteps<State, Message>(
    { offsets, targets: Int32Array.from(targets) },
    {
      initial: (vertex) => program.initial(nodes[vertex]),
      compute: (state, message, vertex, step) => program.compute(state, message, nodes[vertex], step),
      send: (source, target, edge, step) => program.send(source, target, edges[edge], step),
      merge: (a, b) => program.merge(a, b),
      halt: program.halt?.bind(program),
    },
    { ...options, start: numbered(options.start, (node) => numbers.get(String(node))) },
  );
  return { states: new Map(nodes.map((node, vertex) => [node, states[vertex]])), ...counts };
}

function numbered<Key>(
  start: Iterable<Key> | undefined,
  numberOf: (key: Key) => number | undefined,
): number[] | undefined {
  if (start === undefined) return undefined;
  return Array.from(start, (key) => {
    const vertex = numberOf(key);
    if (vertex !== undefined) return vertex;
    throw new SwaygraphError('usage', `start: the graph has no vertex ${quote(String(key))}`);
  });
}
