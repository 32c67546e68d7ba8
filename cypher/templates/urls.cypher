// The links that lead the topic of $tag (lower case, no #), by the mean likes and reposts of their posts.
// Run the next line first, without its slashes. docs/topics.md explains each parameter.
// :param {tag: 'heatpumps', limit: 10, by: 'mean', likeWeight: 0.5, minPosts: 1, neighbours: 10, hashtags: null, exclude: [], measure: 'cosine', userWeight: 0.4, span: 'all', counts: 'log', minSharedUsers: 2, minSharedUrls: 0, since: null, until: null, lang: null, platform: null}

{{topic}}

// Each post once. Its counts are the larger of those reported and those stored.
UNWIND topic AS name
MATCH (:Hashtag {name: name})<-[:TAGS]-(post:Tweet)
WHERE {{counts post}}
{{leading-urls}}
