CALL () {
  MATCH (:Tweet)-[answer:ATTACKS|SUPPORTS]->(:Tweet)
  DELETE answer
}
MATCH (post:Tweet) WHERE post.weight IS NOT NULL
REMOVE post.weight, post.accepted
