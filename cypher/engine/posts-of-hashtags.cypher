UNWIND $names AS name
MATCH (:Hashtag {name: name})<-[:TAGS]-(post:Tweet)
WITH DISTINCT post
WHERE {{counts post}}
{{post-details}}
