SELECT hashtag, label, posts
FROM hashtag_totals
WHERE hashtag IN (SELECT explode(from_json(:names, 'ARRAY<STRING>')))
