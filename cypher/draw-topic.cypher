// Draws a topic: its leading users, their best posts, and the hashtags and links in those posts.
// $topic holds hashtags (lower case, no #), or null for the busiest. $users holds keys, or null for the best received.
// :param {topic: null, users: null, posts: 3, since: null, until: null}
WITH $topic AS topic,
  $users AS users,
  datetime($since) AS since, datetime($until) AS until
WITH users, since, until, coalesce(topic, COLLECT {
  MATCH (busy:Hashtag) RETURN busy.name ORDER BY COUNT { (busy)<-[:TAGS]-() } DESC LIMIT 1
}) AS topic
MATCH (hashtag:Hashtag)<-[:TAGS]-(post:Tweet)<-[:POSTS]-(user:User)
WHERE hashtag.name IN topic AND (users IS NULL OR user.key IN users)
  AND (since IS NULL OR post.createdAt >= since) AND (until IS NULL OR post.createdAt < until)
WITH DISTINCT topic, user, post, coalesce(post.likes, 0) + coalesce(post.reposts, 0) AS response
ORDER BY response DESC
WITH topic, user, collect(post)[..toInteger($posts)] AS best, sum(response) AS total
ORDER BY total DESC LIMIT 10
UNWIND best AS post
MATCH path = (user)-[:POSTS]->(post)-[:TAGS|CONTAINS]->(subject)
WHERE subject:Url OR subject.name IN topic
RETURN path LIMIT 200
