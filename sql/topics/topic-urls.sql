-- A row for each URL of each post in the topic.
SELECT subject, explode(urls) AS url, key, likes, reposts
FROM tagged_originals JOIN topics ON arrays_overlap(hashtags, members.hashtag)
