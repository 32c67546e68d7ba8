// Trending hashtags. $by is 'count' for the most used, or 'burst' for the unusually busy. $window is a
// duration such as 'PT1H' or 'P7D'; without one a count takes all time, and a burst an hour.
// Run the next line first, without its slashes. docs/trends.md explains each parameter.
// :param {by: 'count', window: null, minAccounts: 5, limit: 10, since: null, until: null, lang: null, platform: null}

// The period ends at $until, or else just after the newest post. One dated over a day ahead has a wrong time.
WITH duration(coalesce($window, CASE $by WHEN 'burst' THEN 'PT1H' END)) AS window
CALL (window) {
  UNWIND CASE WHEN $until IS NULL AND (window IS NOT NULL OR $since IS NOT NULL) THEN [1] END AS needed
  MATCH (post:Tweet) WHERE {{is-full post}}
    AND post.createdAt <= datetime() + duration('P1D')
  RETURN max(post.createdAt.epochMillis) + 1 AS afterNewest
}
WITH coalesce(datetime($until).epochMillis, afterNewest) AS endMs,
  window.days * 86400000 + window.milliseconds AS windowMs

// A use is a post with the hashtag, or a repost of one. Its age is in windows, and 0 is the present one.
MATCH (hashtag:Hashtag)<-[:TAGS]-(original:Tweet)<-[:RETWEETS*0..1]-(use:Tweet)
WHERE {{is-use}}
  AND ($since IS NULL OR use.createdAt >= datetime($since)) AND (endMs IS NULL OR use.createdAt.epochMillis < endMs)
WITH hashtag, use, CASE WHEN windowMs IS NULL THEN 0 ELSE (endMs - 1 - use.createdAt.epochMillis) / windowMs END AS age
WHERE age <= CASE $by WHEN 'burst' THEN 24 ELSE 0 END
{{author use}}
WITH hashtag, age, count(use) AS uses, count(DISTINCT user) AS authors, min(use.createdAt) AS earliest

// A burst compares the accounts of the present window with the mean of the 24 before it.
WITH hashtag, min(earliest) AS firstUse,
  sum(CASE age WHEN 0 THEN uses ELSE 0 END) AS count,
  sum(CASE age WHEN 0 THEN authors ELSE 0 END) AS accounts,
  sum(CASE age WHEN 0 THEN 0 ELSE authors END) / 24.0 AS mean
WITH *, CASE WHEN $by <> 'burst' THEN null WHEN mean > 1 THEN mean ELSE 1.0 END AS expected
WHERE expected IS NULL OR (accounts >= $minAccounts AND accounts > expected)
RETURN hashtag.name AS hashtag, count, accounts, coalesce((accounts - expected) ^ 2 / expected, count) AS score,
  expected, firstUse
ORDER BY round(score * 1e12) DESC, {{sort-key hashtag}}
LIMIT toInteger($limit)
