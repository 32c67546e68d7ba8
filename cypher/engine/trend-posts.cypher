// What the uses named by $keys say. A repost speaks for itself only when the text of its original is unknown.
UNWIND $keys AS key
MATCH (use:Tweet {key: key})
WITH key, coalesce(head([(use)-[:RETWEETS]->(original) WHERE {{own original}} AND original.text <> '' | original]), use) AS post
{{author post}}
{{engagement key, user, post}}
RETURN key, toStringOrNull(post.lang) AS lang, post.modelLabels AS labels,
  {{post-row}} AS post
