// Generated from templates/query-urls.cypher.
// The links that lead the posts that match $query, by the mean likes and reposts of their posts.
// $query is a list of tokens: ['(', 'heat pump*', 'OR', '#heatpumps', ')', '-', 'from:ada'].
// Run the next line first, without its slashes. docs/engines.md lists the tokens, and docs/topics.md the rest.
// :param {query: ['heat pump*', 'OR', '#heatpumps'], limit: 10, by: 'mean', likeWeight: 0.5, minPosts: 1, since: null, until: null, lang: null, platform: null}

// Cypher cannot cut links and handles out of a text, so a pattern steps over them until it stands at the term.
// The text is in NFKC, which has no …, so that character marks the start of each link. No word starts with a mark.
WITH '(?:…[^\\s\\x{1680}\\x{2028}\\x{2029}\\x{feff}]*+|(?<!\\w)@\\w++(?:[\\w-]{0,63}+(?:\\.[\\w-]++)++)?+(?:@[\\w-]++(?:\\.[\\w-]++)++)?+)' AS skipped,
  '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}\\x{3006}\\x{30fc}]' AS unspaced
WITH skipped, '(?:(?!' + unspaced + ')[\\p{L}\\p{M}\\p{N}_])' AS letter,
  '(?:(?:' + skipped + '|[^\\p{L}\\p{M}\\p{N}_])(?:(?!' + unspaced + ')\\p{M})*+)++' AS gap
WITH COLLECT {
  UNWIND $query AS token
  WITH token, CASE
    WHEN token IN ['(', ')', 'OR', '-'] THEN token
    WHEN left(token, 1) IN ['#', '@'] THEN left(token, 1)
    WHEN token CONTAINS ':' THEN split(token, ':')[0] + ':'
    ELSE '' END AS kind
  WITH kind, toLower(substring(token, size(kind))) AS value
  WITH kind, value, split(replace(value, '*', ''), ' ') AS words
  WITH kind, value, words, CASE kind
    WHEN '' THEN reduce(row = '\\Q' + words[0] + '\\E', word IN tail(words) | row + gap + '\\Q' + word + '\\E')
      + CASE WHEN value ENDS WITH '*' THEN '' ELSE '(?!' + letter + ')' END
    WHEN 'text:' THEN reduce(row = '', place IN range(0, size(value) - 1) | row + CASE substring(value, place, 1)
      WHEN ' ' THEN '(?: |' + skipped + ')' ELSE '(?!' + skipped + ')\\Q' + substring(value, place, 1) + '\\E' END)
    END AS term
  // A handle that nobody has now means those who once had it.
  WITH kind, value, words, term, COLLECT {
    UNWIND CASE WHEN kind IN ['@', 'from:', 'to:'] THEN [1] END AS needed
    MATCH (user:User) WHERE user.key IS :: STRING NOT NULL
    WITH user, value = toLower(coalesce(user.handle, '')) OR toLower(user.id) IN [value, '@' + value] AS isNow
    WHERE isNow OR value IN [former IN user.formerHandles | toLower(former)]
    WITH isNow, collect(user.key) AS keys
    RETURN keys ORDER BY isNow DESC
  }[0] AS users
  RETURN {kind: kind, value: value, users: users, clue: words[0], pattern: CASE kind
    WHEN 'domain:' THEN '\\w+://(?:[^/@]*@)?+(?:[^/:?#]*\\.)?\\Q' + value + '\\E\\.?(?:[/:?#].*)?'
    ELSE '(?s)(?:(?!' + term + ')(?:' + skipped + CASE kind WHEN '' THEN '|(?!\\p{M})' + letter + '++' ELSE '' END + '|.))*+.+' END}
} AS steps

MATCH (post:Tweet)
WHERE post.key IS :: STRING NOT NULL AND NOT EXISTS { (post)-[:RETWEETS]->(reposted) WHERE reposted.key IS :: STRING NOT NULL }
  AND ($since IS NULL OR post.createdAt >= datetime($since)) AND ($until IS NULL OR post.createdAt < datetime($until))
  AND ($lang IS NULL OR post.lang + '-' STARTS WITH toLower($lang) + '-') AND ($platform IS NULL OR post.platform = $platform)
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
    IN [(post)-[edge:REPLY_TO|QUOTES|CONTAINS]->(other) WHERE other:Url OR other.key IS :: STRING NOT NULL | type(edge)]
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

MATCH (post)-[:CONTAINS]->(link:Url)
WITH DISTINCT link, post
WITH link, post,
  COUNT { (repost)-[:RETWEETS]->(post) WHERE repost.key IS :: STRING NOT NULL } AS storedReposts,
  COUNT { (liker)-[:LIKES]->(post) WHERE liker.key IS :: STRING NOT NULL } AS storedLikes
WITH link, post,
  CASE WHEN post.reposts > storedReposts THEN post.reposts ELSE storedReposts END AS reposts,
  CASE WHEN post.likes > storedLikes THEN post.likes ELSE storedLikes END AS likes
WITH coalesce(link.fullUrl, link.url) AS url, count(*) AS posts, sum(likes) AS likes, sum(reposts) AS reposts
WHERE posts >= $minPosts
WITH *, CASE $by WHEN 'total' THEN 1 ELSE posts END AS divisor
WITH *, {likes: toFloat($likeWeight) * likes / divisor, reposts: (1.0 - $likeWeight) * reposts / divisor} AS parts
RETURN url, parts.likes + parts.reposts AS score, parts, posts, likes, reposts
ORDER BY round(score * 1e12) DESC, url
LIMIT toInteger($limit)
