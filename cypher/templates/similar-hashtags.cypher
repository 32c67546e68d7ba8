// The hashtags most like $tag (lower case, no #): those that the same people and the same links use.
// Run the next line first, without its slashes. docs/topics.md explains each parameter.
// :param {tag: 'heatpumps', limit: 10, exclude: [], measure: 'cosine', userWeight: 0.4, span: 'all', counts: 'log', minSharedUsers: 2, minSharedUrls: 0, since: null, until: null, lang: null, platform: null}

{{similarity}}
RETURN other.name AS hashtag, score, userScore, urlScore, sharedUsers, sharedUrls
ORDER BY round(score * 1e12) DESC, {{sort-key hashtag}}
LIMIT toInteger($limit)
