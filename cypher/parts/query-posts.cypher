// Binds `post` to each post that counts and matches $query.

{{query-steps}}

MATCH (post:Tweet)
WHERE {{counts post}}
{{matching}}
