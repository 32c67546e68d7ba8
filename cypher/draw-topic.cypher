// Draws a topic: its leading users, their best posts, and the hashtags and links in those posts.
// $topic holds hashtags (lower case, no #) and $users holds keys. Null takes the busiest hashtag and its best received authors.
// :param {topic: null, users: null, posts: 3, since: null, until: null}
CALL () {
  MATCH (hashtag:Hashtag) WHERE $topic IS NULL
  WITH hashtag ORDER BY COUNT { (hashtag)<-[:TAGS]-() } DESC LIMIT 1
  RETURN coalesce($topic, collect(hashtag.name)) AS topic
}
MATCH (hashtag:Hashtag)<-[:TAGS]-(post:Tweet)<-[:POSTS]-(user:User)
WHERE hashtag.name IN topic AND ($users IS NULL OR user.key IN $users)
  AND ($since IS NULL OR post.createdAt >= datetime($since))
  AND ($until IS NULL OR post.createdAt < datetime($until))
WITH DISTINCT topic, user, post, coalesce(post.likes, 0) + coalesce(post.reposts, 0) AS response
ORDER BY response DESC
WITH topic, user, collect(post)[..toInteger($posts)] AS best, sum(response) AS total
ORDER BY total DESC LIMIT 10
UNWIND best AS post
MATCH path = (user)-[:POSTS]->(post)-[:TAGS|CONTAINS]->(subject)
WHERE subject:Url OR subject.name IN topic
RETURN path LIMIT 200
