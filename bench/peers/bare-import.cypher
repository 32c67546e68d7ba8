// The import that an analyst would write by hand: it makes the same nodes and relationships, and merges nothing.
CREATE CONSTRAINT FOR (user:User) REQUIRE user.key IS UNIQUE;
CREATE CONSTRAINT FOR (post:Tweet) REQUIRE post.key IS UNIQUE;
CREATE CONSTRAINT FOR (hashtag:Hashtag) REQUIRE hashtag.name IS UNIQUE;
CREATE CONSTRAINT FOR (link:Url) REQUIRE link.url IS UNIQUE;

UNWIND $rows AS row
MERGE (user:User {key: row.platform + ':' + row.id})
SET user += row {.id, .platform, .handle, .name}, user.followers = toInteger(row.followers),
  user.following = toInteger(row.following), user.posts = toInteger(row.posts);

UNWIND $rows AS row
WITH row, row.platform + ':' AS prefix
MERGE (post:Tweet {key: prefix + row.id})
SET post += row {.id, .platform, .text, .lang}, post.createdAt = datetime(row.createdAt),
  post.likes = toInteger(row.likes), post.reposts = toInteger(row.reposts)
MERGE (author:User {key: prefix + row.authorId})
MERGE (author)-[:POSTS]->(post)
FOREACH (name IN row.hashtags | MERGE (hashtag:Hashtag {name: toLower(name)}) MERGE (post)-[:TAGS]->(hashtag))
FOREACH (url IN row.urls | MERGE (link:Url {url: url}) MERGE (post)-[:CONTAINS]->(link))
FOREACH (id IN row.mentions | MERGE (user:User {key: prefix + id}) MERGE (post)-[:MENTIONS]->(user))
FOREACH (id IN row.repostOf | MERGE (original:Tweet {key: prefix + id}) MERGE (post)-[:RETWEETS]->(original))
FOREACH (id IN row.replyTo | MERGE (parent:Tweet {key: prefix + id}) MERGE (post)-[:REPLY_TO]->(parent));
