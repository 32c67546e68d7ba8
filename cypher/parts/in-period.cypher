// Whether the time of the post {{1}} passes the filter.

($since IS NULL OR {{1}}.createdAt >= datetime($since)) AND ($until IS NULL OR {{1}}.createdAt < datetime($until))
