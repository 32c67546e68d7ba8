SELECT person FROM circles WHERE size(fresh) > 0 LIMIT 1
