-- A column that the files lack reads as NULL, so one row of each table shows whether it has keys.
SELECT
  (SELECT max(version) FROM meta) AS version,
  (SELECT key IS NULL OR NOT contains(key, ':') FROM users LIMIT 1) AS usersLackKey,
  (SELECT key IS NULL OR NOT contains(key, ':') FROM posts LIMIT 1) AS postsLackKey
