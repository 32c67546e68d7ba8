-- Each user's document: the posts that they reposted or answered, or their hashtags. `holders` share the term.
SELECT author, term, count(*) AS uses, count(*) OVER (PARTITION BY term) AS holders
FROM visible_posts LATERAL VIEW explode(if(:documents = 'posts', array(repost_of, reply_to), hashtags)) AS term
WHERE author IS NOT NULL AND term IS NOT NULL
GROUP BY author, term
