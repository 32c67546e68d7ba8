-- The leading users' posts in their topics.
SELECT subject, place, post.key, post.likes, post.reposts
FROM leaders
JOIN topics USING (subject)
JOIN tagged_originals AS post USING (author)
WHERE arrays_overlap(post.hashtags, members.hashtag)
