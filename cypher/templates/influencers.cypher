// The users who lead the topic of $tag (lower case, no #), by their share of its reposts, likes and followers.
// Run the next line first, without its slashes. docs/topics.md explains each parameter.
// :param {tag: 'heatpumps', limit: 10, weights: [0.4, 0.4, 0.2], followers: 'log-share', neighbours: 10, hashtags: null, exclude: [], measure: 'cosine', userWeight: 0.4, span: 'all', counts: 'log', minSharedUsers: 2, minSharedUrls: 0, since: null, until: null, lang: null, platform: null}

{{topic}}

// Each hashtag weighs half the one before. A post's counts are the larger of those reported and those stored.
UNWIND range(0, size(topic) - 1) AS rank
CALL (topic, rank) {
  MATCH (:Hashtag {name: topic[rank]})<-[:TAGS]-(post:Tweet)
  WHERE {{counts post}}
  {{user-shares 0.5 ^ rank / (2 - 0.5 ^ (size(topic) - 1))}}
}
{{leading-users}}
