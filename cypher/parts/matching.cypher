// Keeps each `post` that matches `steps`.

WITH steps, post WHERE post.placeholder IS NULL
WITH steps, post,
  replace(replace(toLower(normalize(coalesce(toStringOrNull(post.text), ''), NFKC)), 'https://', '…'), 'http://', '…') AS text
WITH post, [step IN steps | [step.kind, coalesce(CASE
  WHEN step.kind IN ['', 'text:'] THEN CASE WHEN text CONTAINS step.clue THEN text =~ step.pattern END
  WHEN step.kind = '#' THEN step.value IN [(post)-[:TAGS]->(hashtag) | hashtag.name]
  WHEN step.kind = '@' THEN any(key IN [(post)-[:MENTIONS]->(named) | named.key] WHERE key IN step.users)
  WHEN step.kind = 'from:' THEN any(key IN [(named)-[:POSTS]->(post) | named.key] WHERE key IN step.users)
  WHEN step.kind = 'to:' THEN any(key IN [(post)-[:REPLY_TO]->()<-[:POSTS]-(named) | named.key] WHERE key IN step.users)
  WHEN step.kind = 'domain:' THEN any(url IN [(post)-[:CONTAINS]->(link) | link.url] WHERE url =~ step.pattern)
  WHEN step.kind = 'forum:' THEN toLower(post.forum) = step.value
  WHEN step.kind = 'lang:' THEN toLower(post.lang) + '-' STARTS WITH step.value + '-'
  WHEN step.kind IN ['is:', 'has:'] THEN {reply: 'REPLY_TO', quote: 'QUOTES', link: 'CONTAINS'}[step.value]
    IN [(post)-[edge:REPLY_TO|QUOTES|CONTAINS]->(other) WHERE other:Url OR {{own other}} | type(edge)]
  END, false)]] AS tried
// Each open bracket has a level: whether an earlier alternative held, whether this one still does, and a pending minus.
WITH post, reduce(levels = [[false, true, false]], step IN tried | CASE step[0]
  WHEN '(' THEN [[false, true, false]] + levels
  WHEN ')' THEN [[levels[1][0], levels[1][1] AND ((levels[0][0] OR levels[0][1]) XOR levels[1][2]), false]] + levels[2..]
  WHEN 'OR' THEN [[levels[0][0] OR levels[0][1], true, false]] + tail(levels)
  WHEN '-' THEN [[levels[0][0], levels[0][1], NOT levels[0][2]]] + tail(levels)
  ELSE [[levels[0][0], levels[0][1] AND (step[1] XOR levels[0][2]), false]] + tail(levels)
  END)[0] AS outcome
WHERE outcome[0] OR outcome[1]
