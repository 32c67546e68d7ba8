-- The neighbours of each hashtag in :tags, or of every hashtag (Daskalakis 2020).
WITH products AS (
  SELECT own.hashtag AS subject, other.hashtag, is_url, count(*) AS shared, sum(own.amount * other.amount) AS dot,
    if(:span = 'all', max(own.squares), sum(own.amount * own.amount)) AS own_squares,
    if(:span = 'all', max(other.squares), sum(other.amount * other.amount)) AS other_squares
  FROM hashtag_vectors AS own
  JOIN hashtag_vectors AS other USING (is_url, entry)
  WHERE own.hashtag <> other.hashtag
    AND (:tags IS NULL OR own.hashtag IN (SELECT explode(from_json(:tags, 'ARRAY<STRING>'))))
    AND NOT array_contains(from_json(:exclude, 'ARRAY<STRING>'), other.hashtag)
  GROUP BY 1, 2, 3
),
measures AS (
  SELECT subject, hashtag, is_url, shared,
    dot / sqrt(own_squares * other_squares) AS cosine,
    own_squares + other_squares - 2 * dot AS distance,
    -- A squared distance this small is rounding error.
    if(distance < 1e-9, 1, 1 / (1 + sqrt(distance))) AS euclidean,
    CASE :measure WHEN 'cosine' THEN cosine WHEN 'euclidean' THEN euclidean ELSE (cosine + euclidean) / 2 END
      AS similarity
  FROM products
),
pairs AS (
  SELECT subject, hashtag,
    sum(if(is_url, 0, similarity)) AS userScore, sum(if(is_url, similarity, 0)) AS urlScore,
    sum(if(is_url, 0, shared)) AS sharedUsers, sum(if(is_url, shared, 0)) AS sharedUrls
  FROM measures
  GROUP BY subject, hashtag
),
ranked AS (
  -- Scores that agree to 12 decimals are equal, so that rounding error never decides a place.
  SELECT *,
    row_number() OVER (PARTITION BY subject ORDER BY rint(score * 1e12) DESC, encode(hashtag, 'UTF-16BE')) AS place
  FROM (SELECT *, :userWeight * userScore + (1 - :userWeight) * urlScore AS score FROM pairs)
  WHERE score > 0 AND sharedUsers >= :minSharedUsers AND sharedUrls >= :minSharedUrls
)
SELECT subject, place, hashtag, label, score, userScore, urlScore, sharedUsers, sharedUrls
FROM ranked JOIN hashtag_labels USING (hashtag)
WHERE place <= :limit
