// The first use of a name is a commit of its own in Neo4j, which looks like an analyst's write and costs a reload of
// the corpus. So the names that publish uses are made with the schema.
CALL () {
  UNWIND ['SIMILAR_TO', 'INFLUENCES', 'ATTACKS', 'SUPPORTS', 'ACTED_WITH', 'LINKED_WITH', 'PASSED_TO'] AS type
  CALL db.createRelationshipType(type)
}
CALL () {
  UNWIND ['reach', 'weight', 'accepted', 'coordinationGroup', 'community', 'cascadeSize', 'cascadeDepth', 'virality'] AS name
  WITH name, 'swaygraph' + toUpper(left(name, 1)) + substring(name, 1) AS copy
  UNWIND [name, copy, copy + 'Only'] AS property
  CALL db.createProperty(property)
}
UNWIND ['started', 'generation', 'swaygraphGeneration', 'score', 'rank', 'kind', 'source', 'confidence', 'model', 'defeats',
  'tie', 'window', 'logEvidence', 'posts'] AS property
CALL db.createProperty(property)
