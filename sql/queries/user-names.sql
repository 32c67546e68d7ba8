-- A query names a user by handle or by id. A handle that nobody has now means those who once had it.
WITH names AS (
  SELECT key, explode(array(lower(handle), regexp_replace(lower(key), '^[^:]*:@?', ''))) AS name, false AS is_former
  FROM users
  UNION ALL
  SELECT key, lower(former), true FROM users LATERAL VIEW explode(former_handles) AS former
)
SELECT key, name FROM (SELECT *, rank() OVER (PARTITION BY name ORDER BY is_former) AS place FROM names) WHERE place = 1
