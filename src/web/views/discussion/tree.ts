/** A discussion, or a cascade. */
export interface Posts {
  results: { id: string; parent: string | null }[];
  answers?: { from: string; to: string }[];
}

/** `across` counts leaves from the left, and `level` replies from the root. */
export interface Place {
  across: number;
  level: number;
}

export interface Tree {
  places: Map<string, Place>;
  leaves: number;
  levels: number;
}

/** A post that replies to nothing, as in an imported argument graph, hangs below the first post it answers. */
export function treeOf({ results, answers = [] }: Posts): Tree {
  const firstTargets = new Map(answers.toReversed().map(({ from, to }) => [from, to]));
  const children = new Map(results.map(({ id }): [string, string[]] => [id, []]));
  const roots: string[] = [];
  for (const { id, parent } of results)
    (children.get(parent ?? firstTargets.get(id) ?? '') ?? roots).push(id);
  const tree: Tree = { places: new Map(), leaves: 0, levels: 0 };

  function visit(id: string, level: number): void {
    if (tree.places.has(id)) return;
    const firstLeaf = tree.leaves;
    const place = { across: firstLeaf, level };
    tree.places.set(id, place);
    tree.levels = Math.max(tree.levels, level);
    for (const child of children.get(id) ?? []) visit(child, level + 1);
    if (tree.leaves === firstLeaf) tree.leaves++;
    place.across = (firstLeaf + tree.leaves - 1) / 2;
  }
  // What the roots do not lead to hangs on a cycle, and any post of that will do as its root.
  for (const id of [...roots, ...children.keys()]) visit(id, 0);
  return tree;
}
