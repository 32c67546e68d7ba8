// Whether the post {{1}} was seen by itself, and not only inside or through another.

{{own {{1}}}} AND {{1}}.placeholder IS NULL AND {{1}}.context IS NULL
