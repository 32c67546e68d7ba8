// Gives `post` its `reposts` and `likes`: the larger of those reported and those stored. {{1}} is carried along.

WITH {{1}},
  COUNT { (repost)-[:RETWEETS]->(post) WHERE {{own repost}} } AS storedReposts,
  COUNT { (liker)-[:LIKES]->(post) WHERE {{own liker}} } AS storedLikes
WITH {{1}},
  CASE WHEN post.reposts > storedReposts THEN post.reposts ELSE storedReposts END AS reposts,
  CASE WHEN post.likes > storedLikes THEN post.likes ELSE storedLikes END AS likes
