{{query-posts}}
{{post-details}}
