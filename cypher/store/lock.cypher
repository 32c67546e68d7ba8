// Writers take turns on this node. So each can read, merge and write without a race, and none deadlocks.
MATCH (meta:Swaygraph {name: 'schema'}) WHERE meta.schemaVersion = $schemaVersion
SET meta.locked = true
REMOVE meta.locked
WITH meta WHERE meta.schemaVersion = $schemaVersion
