// Draws the accounts that acted together, by their strongest ties. Run `swaygraph publish --parts coordination` first.
// $group is a group's id; null takes every group, and the lone pairs.
// :param {group: null, limit: 140}
MATCH path = (user:User)-[tie:ACTED_WITH]->(:User)
WHERE $group IS NULL OR user.swaygraphCoordinationGroup = $group
RETURN path ORDER BY coalesce(tie.logEvidence, 0) DESC LIMIT toInteger($limit)
