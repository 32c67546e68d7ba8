-- One superstep of the grounded labelling. A post that nothing still defeats is accepted, so its targets fall, and
-- their defeats lapse. The result is the defeats still open, and a row without a source for each post that fell.
WITH pending AS (
  SELECT source, target FROM defeats WHERE source IS NOT NULL
),
fallen AS (
  SELECT DISTINCT defeat.target AS post
  FROM pending AS defeat ANTI JOIN pending AS threat ON threat.target = defeat.source
)
SELECT source, target FROM pending ANTI JOIN fallen ON post = source ANTI JOIN fallen ON post = target
UNION ALL
SELECT NULL, post FROM fallen
