-- A query names a user by handle or by id.
SELECT key, explode(array(lower(handle), regexp_replace(lower(key), '^[^:]*:@?', ''))) AS name FROM users
