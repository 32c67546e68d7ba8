// The users who lead the posts that match $query, by their share of the reposts, likes and followers.
// $query is a list of tokens: ['(', 'heat pump*', 'OR', '#heatpumps', ')', '-', 'from:ada'].
// Run the next line first, without its slashes. docs/engines.md lists the tokens, and docs/topics.md the rest.
// :param {query: ['heat pump*', 'OR', '#heatpumps'], limit: 10, weights: [0.4, 0.4, 0.2], followers: 'log-share', since: null, until: null, lang: null, platform: null}

CALL () {
  {{query-posts}}

  {{user-shares 1.0}}
}
{{leading-users}}
