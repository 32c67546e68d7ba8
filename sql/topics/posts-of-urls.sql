SELECT subject, place, post.key, post.likes, post.reposts
FROM leaders JOIN topic_urls AS post USING (subject, url)
