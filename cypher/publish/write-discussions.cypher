UNWIND $rows AS row
MATCH (post:Tweet {key: row.post})
SET post.weight = row.weight, post.accepted = row.accepted
WITH post, row
UNWIND row.answers AS answer
MATCH (target:Tweet {key: answer.to})
WITH post, target, answer, answer {.kind, .source, confidence: toFloat(answer.confidence)} AS facts
FOREACH (_ IN CASE answer.stance WHEN 'attack' THEN [1] ELSE [] END |
  CREATE (post)-[attack:ATTACKS]->(target) SET attack = facts, attack.defeats = answer.defeats)
FOREACH (_ IN CASE answer.stance WHEN 'support' THEN [1] ELSE [] END |
  CREATE (post)-[support:SUPPORTS]->(target) SET support = facts)
