-- The users that :typed names: by key, else by id, else by handle.
WITH matches AS (
  SELECT key, handle,
    CASE
      WHEN NOT startswith(:typed, '@') AND key = :typed THEN 1
      WHEN NOT startswith(:typed, '@') AND substring(key, instr(key, ':') + 1) = :typed THEN 2
      WHEN lower(handle) = :handle AND (:handlePlatform IS NULL OR startswith(key, :handlePlatform || ':')) THEN 3
    END AS way
  FROM users
)
SELECT key, handle
FROM (SELECT *, rank() OVER (ORDER BY way) AS place FROM matches WHERE way IS NOT NULL)
WHERE place = 1
