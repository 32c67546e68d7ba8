// Each hashtag's most used spelling, and how many of its posts count.
// :param {names: [], since: null, until: null, lang: null, platform: null}
MATCH (hashtag:Hashtag) WHERE hashtag.name IN $names
MATCH (hashtag)<-[use:TAGS]-(post:Tweet)
WITH hashtag, use, NOT EXISTS { (post)-[:RETWEETS]->() }
  AND ($since IS NULL OR post.createdAt >= datetime($since)) AND ($until IS NULL OR post.createdAt < datetime($until))
  AND ($lang IS NULL OR post.lang + '-' STARTS WITH toLower($lang) + '-') AND ($platform IS NULL OR post.platform = $platform) AS counts
WITH hashtag, coalesce(use.spelling, hashtag.name) AS spelling, count(*) AS uses, count(CASE WHEN counts THEN 1 END) AS posts
ORDER BY uses DESC, spelling
RETURN hashtag.name AS hashtag, head(collect(spelling)) AS label, sum(posts) AS posts
