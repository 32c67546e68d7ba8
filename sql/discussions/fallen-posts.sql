SELECT target AS post FROM defeats WHERE source IS NULL
