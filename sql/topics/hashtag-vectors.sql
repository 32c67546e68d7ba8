-- Each hashtag's two count vectors: posts for each author, and posts for each URL.
WITH entries AS (
  SELECT hashtag, slot > 0 AS is_url, entry, if(:counts = 'log', 1 + ln(count(*)), count(*)) AS amount
  FROM tagged_originals
  LATERAL VIEW explode(hashtags) AS hashtag
  LATERAL VIEW posexplode(concat(array(author), coalesce(urls, array()))) AS slot, entry
  WHERE entry IS NOT NULL
  GROUP BY 1, 2, 3
)
SELECT *, sum(amount * amount) OVER (PARTITION BY hashtag, is_url) AS squares FROM entries
