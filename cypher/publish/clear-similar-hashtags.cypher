MATCH (:Hashtag)-[similar:SIMILAR_TO]->(:Hashtag)
DELETE similar
