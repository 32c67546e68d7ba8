// The hashtags that could be suggested for $typed, with their uses: those that begin with it or are about as long.
MATCH (found:Hashtag) WHERE found.name STARTS WITH $typed OR abs(size(found.name) - size($typed)) <= $edits
MATCH (found)<-[:TAGS]-(post:Tweet) WHERE {{own post}}
RETURN found.name AS key, found.name AS name, count(*) AS uses
