MATCH (:User)-[influence:INFLUENCES]->(:Hashtag)
DELETE influence
