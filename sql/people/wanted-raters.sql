-- A tier is the user's offers, rounded up to a power of 32.
SELECT number AS rater, CAST(least(:accounts, pow(32, ceil(log2(offers) / 5))) AS INT) AS tier
FROM modelled_people
WHERE is_wanted AND rated > 0
