-- Each hashtag with its most used spelling. Every file orders text as UTF-16, as JavaScript does.
SELECT hashtag, min_by(spelling, struct(-uses, encode(spelling, 'UTF-16BE'))) AS label, sum(uses) AS uses
FROM (
  SELECT hashtag, coalesce(get(spellings, slot), hashtag) AS spelling, count(*) AS uses
  FROM posts LATERAL VIEW posexplode(hashtags) AS slot, hashtag
  GROUP BY 1, 2
)
GROUP BY hashtag
