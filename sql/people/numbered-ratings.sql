SELECT giver.number AS rater, taker.number AS account, rating
FROM ratings
JOIN modelled_people AS giver ON giver.key = ratings.rater
JOIN modelled_people AS taker ON taker.key = ratings.account
