// Whether the post {{1}} counts for a topic: an original that passes the filter.

{{own {{1}}}} AND {{is-original {{1}}}}
  AND {{in-period {{1}}}}
  AND {{in-language {{1}}.lang}} AND {{on-platform {{1}}}}
