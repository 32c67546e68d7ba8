// Whether the user or post {{1}} is swaygraph’s. Other data in the database has no key, and never counts.

{{1}}.key IS :: STRING NOT NULL
