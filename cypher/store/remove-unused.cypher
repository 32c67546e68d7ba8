// `key` is the element id of a node that has lost a relationship. If swaygraph made it only to be referred to, it goes
// with the last one that is not a published result.
MATCH (node) WHERE elementId(node) = key
WITH node, node:User AS isUser, node.key AS nodeKey
CALL (node) {
  WITH node WHERE (
    node:User AND node.imports = []
    OR node:Tweet AND node.placeholder = true AND node.key IS NOT NULL
    OR node.swaygraph = true AND all(name IN keys(node) WHERE name IN ['swaygraph', 'name', 'url', 'fullUrl'])
  ) AND NOT EXISTS { (node)-[edge]-() WHERE edge.swaygraphGeneration IS NULL }
  DETACH DELETE node
}
RETURN isUser, nodeKey
