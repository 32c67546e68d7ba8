// Writers take turns on this node. So each can read, merge and write without a race, and none deadlocks.
MERGE (meta:Swaygraph {name: 'schema'})
  ON CREATE SET meta.schemaVersion = $schemaVersion
SET meta.locked = true
REMOVE meta.locked
RETURN meta.schemaVersion AS schemaVersion, EXISTS { (:Deleted) } AS hasDeleted
