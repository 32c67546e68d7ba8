import forceAtlas2Module from 'graphology-layout-forceatlas2';
import type { AbstractGraph } from 'graphology-types';

// The package is CommonJS, but its types describe a default export.
const forceAtlas2 = forceAtlas2Module as unknown as typeof forceAtlas2Module.default;

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const MAX_ITERATIONS = 300;
/** Large graphs get fewer rounds: whoever opens one in Gephi will lay it out there. */
const NODE_MOVES = 300_000;

/** Gives each node `x` and `y` by ForceAtlas2, from a spiral, so the same graph always looks the same. */
export function layOut<Graph extends AbstractGraph>(graph: Graph): Graph {
  let turn = 0;
  graph.updateEachNodeAttributes((_, attributes) => {
    const radius = 10 * Math.sqrt(++turn);
    return {
      ...attributes,
      x: radius * Math.cos(turn * GOLDEN_ANGLE),
      y: radius * Math.sin(turn * GOLDEN_ANGLE),
    };
  });
  const iterations = Math.min(MAX_ITERATIONS, Math.floor(NODE_MOVES / graph.order));
  if (graph.size > 0 && iterations > 0) {
    // Edge weights are counts in one graph and similarities in another, so they are left out.
    forceAtlas2.assign(graph, {
      iterations,
      getEdgeWeight: () => 1,
      settings: forceAtlas2.inferSettings(graph),
    });
  }
  return graph;
}
