/** The connected components of two nodes or more, the largest first, each ascending. `addEdges` joins the nodes. */
export function componentsOf(
  nodes: number,
  addEdges: (join: (a: number, b: number) => void) => void,
): number[][] {
  const parents = new Int32Array(nodes).map((_, node) => node);
  const rootOf = (start: number) => {
    let node = start;
    while (parents[node] !== node) node = parents[node] = parents[parents[node]];
    return node;
  };
  addEdges((a, b) => {
    const [one, other] = [rootOf(a), rootOf(b)];
    parents[Math.max(one, other)] = Math.min(one, other);
  });
  const components = new Map<number, number[]>();
  for (let node = 0; node < nodes; node++) {
    const root = rootOf(node);
    if (root !== node && !components.get(root)?.push(node)) components.set(root, [root, node]);
  }
  return [...components.values()].sort((a, b) => b.length - a.length || a[0] - b[0]);
}
