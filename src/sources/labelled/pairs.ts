/** A reply and its parent, as a file gives them. */
export interface Pair {
  line: number;
  parent?: string;
  reply?: string;
  label?: string;
  lang?: string;
  group?: string;
}

/** Finds the top of a post's thread. Each path is walked once, and a loop ends the walk. */
export function rootFinder(parents: Map<string, string>): (id: string) => string {
  const roots = new Map<string, string>();
  return (id) => {
    const path = new Set<string>();
    let top = id;
    while (!roots.has(top) && !path.has(top)) {
      path.add(top);
      top = parents.get(top) ?? top;
    }
    const root = roots.get(top) ?? top;
    for (const step of path) roots.set(step, root);
    return root;
  };
}
