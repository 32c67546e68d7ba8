SELECT platform, count(*) AS users, sum(rated) AS ratings,
  count_if(rated > 0) AS raters, count_if(mentions > 0) AS accounts,
  count_if(is_wanted) AS wanted, count_if(is_wanted AND rated > 0) AS wantedRaters
FROM people
GROUP BY platform
