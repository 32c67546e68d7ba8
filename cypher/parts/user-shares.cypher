// Each author’s shares of the reposts, likes and followers of every `post`, times the weight {{1}}.

{{author post}}
{{engagement user, post}}
WITH user, sum(reposts) AS reposts, sum(likes) AS likes, coalesce(user.followers, 0) AS followers,
  collect([post, likes, reposts]) AS posts
WITH collect({user: user, reposts: reposts, likes: likes, followers: followers, posts: posts}) AS authors,
  toFloat(sum(reposts)) AS allReposts, toFloat(sum(likes)) AS allLikes, sum(log(1 + followers)) AS allFollowers,
  {{1}} AS weight
UNWIND [author IN authors WHERE author.user IS NOT NULL] AS author
RETURN author.user AS user, author.posts AS posts,
  weight * $weights[0] * CASE WHEN allReposts > 0 THEN author.reposts / allReposts ELSE 0 END AS byReposts,
  weight * $weights[1] * CASE WHEN allLikes > 0 THEN author.likes / allLikes ELSE 0 END AS byLikes,
  weight * $weights[2] * CASE
    WHEN $followers = 'raw' THEN author.followers
    WHEN allFollowers > 0 THEN log(1 + author.followers) / allFollowers
    ELSE 0
  END AS byFollowers
