-- `rowLength` is how many ratings share a user or an account with the average rating.
SELECT platform, count(*) AS users, sum(rated) AS ratings,
  try_divide(sum(rated * rated + rated_by * rated_by), 2 * sum(rated)) AS rowLength,
  count_if(mentions > 0) AS accounts,
  count_if(is_wanted) AS wanted, count_if(is_wanted AND rated > 0) AS wantedRaters
FROM people
GROUP BY platform
