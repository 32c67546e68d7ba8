// Whether the post or user {{1}} passes the filter.

($platform IS NULL OR {{1}}.platform = $platform)
