-- The users that :typed names: by key, else by id, else by handle, else by a former handle.
WITH matches AS (
  SELECT key, handle,
    CASE
      WHEN NOT startswith(:typed, '@') AND key = :typed THEN 1
      WHEN NOT startswith(:typed, '@') AND substring(key, instr(key, ':') + 1) = :typed THEN 2
      WHEN NOT startswith(key, :handlePlatform || ':') THEN NULL
      WHEN lower(handle) = :handle THEN 3
      WHEN exists(former_handles, former -> lower(former) = :handle) THEN 4
    END AS way
  FROM users
)
SELECT key, handle
FROM (SELECT *, rank() OVER (ORDER BY way) AS place FROM matches WHERE way IS NOT NULL)
WHERE place = 1
