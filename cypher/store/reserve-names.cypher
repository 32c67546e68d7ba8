// The names that swaygraph's writes use, and that no index has created.
UNWIND ['Stream', 'SwaygraphImport'] AS name CALL db.createLabel(name)
WITH count(*) AS done
UNWIND ['POSTS', 'TAGS', 'CONTAINS', 'MENTIONS', 'REPLY_TO', 'RETWEETS', 'QUOTES', 'IN_THREAD', 'VIA', 'ANSWERS'] AS name
CALL db.createRelationshipType(name)
WITH count(*) AS done
UNWIND split('locked token stamp commit writes number previous keys size adopted pseudonymKey lastImport source at deletes checkpoint '
  + 'id platform handle formerHandles handleHistory seenAt followers following posts imports sightings named placeholder context '
  + 'createdAt editedAt text lang forum likes reposts givenWeight properties formerIds modelLabels fullUrl spelling stance '
  + 'swaygraph detail post version cursor heardAt lastBatchAt isStopped problem gaps', ' ') AS name
CALL db.createProperty(name)
FINISH
