// Returns each `post` with all that the graphology engine ranks by.

{{author post}}
{{engagement user, post}}
RETURN {{post-links}},
  coalesce(user.followers, 0) AS followers, {{post-row}} AS row
