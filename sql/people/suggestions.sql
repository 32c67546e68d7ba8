-- The model's best accounts for each user or, where it says nothing, the most mentioned.
WITH wanted AS (
  SELECT * FROM modelled_people WHERE is_wanted
),
by_mentions AS (
  SELECT number, mentions, row_number() OVER (ORDER BY mentions DESC, number) AS standing
  FROM modelled_people
  WHERE mentions > 0
),
popular AS (
  SELECT sort_array(collect_list(struct(standing, number, mentions))) AS accounts
  FROM by_mentions
  WHERE standing <= (SELECT max(offers) FROM wanted)
),
offered AS (
  SELECT rater, offer.account, CAST(offer.rating AS DOUBLE) AS score, false AS is_popular
  FROM model_scores LATERAL VIEW explode(recommendations) AS offer
  UNION ALL
  SELECT wanted.number, offer.number, offer.mentions, true
  FROM wanted CROSS JOIN popular LATERAL VIEW explode(slice(accounts, 1, CAST(offers AS INT))) AS offer
),
ranked AS (
  SELECT rater, account, score, is_popular, rating IS NOT NULL AS is_known,
    row_number() OVER (PARTITION BY rater, is_popular ORDER BY score DESC, account) AS place,
    coalesce(abs(max(if(is_popular, NULL, score)) OVER (PARTITION BY rater)) >= :noSignal, false) AS has_signal
  FROM offered LEFT JOIN numbered_ratings USING (rater, account)
  WHERE rater <> account AND (:includeKnown OR rating IS NULL)
)
SELECT wanted.key AS subject, wanted.handle AS subjectHandle, place, suggested.key, suggested.handle, score,
  CASE WHEN is_popular THEN 'popular' WHEN is_known THEN 'known' ELSE 'related' END AS reason
FROM ranked
JOIN wanted ON wanted.number = rater
JOIN modelled_people AS suggested ON suggested.number = account
WHERE place <= :limit AND is_popular <> has_signal
