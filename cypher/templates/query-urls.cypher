// The links that lead the posts that match $query, by the mean likes and reposts of their posts.
// $query is a list of tokens: ['(', 'heat pump*', 'OR', '#heatpumps', ')', '-', 'from:ada'].
// Run the next line first, without its slashes. docs/engines.md lists the tokens, and docs/topics.md the rest.
// :param {query: ['heat pump*', 'OR', '#heatpumps'], limit: 10, by: 'mean', likeWeight: 0.5, minPosts: 1, since: null, until: null, lang: null, platform: null}

{{query-posts}}

{{leading-urls}}
