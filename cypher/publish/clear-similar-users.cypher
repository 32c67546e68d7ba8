MATCH (:User)-[similar:SIMILAR_TO]->(:User)
DELETE similar
