// Each hashtag's most used spelling, and how many of its posts count.
// :param {names: [], since: null, until: null, lang: null, platform: null}
MATCH (hashtag:Hashtag) WHERE hashtag.name IN $names
MATCH (hashtag)<-[use:TAGS]-(post:Tweet) WHERE {{own post}}
WITH hashtag, use,
  {{counts post}} AS counts
WITH hashtag, coalesce(use.spelling, hashtag.name) AS spelling, count(*) AS uses, count(CASE WHEN counts THEN 1 END) AS posts
ORDER BY uses DESC, spelling
RETURN hashtag.name AS hashtag, head(collect(spelling)) AS label, sum(posts) AS posts
