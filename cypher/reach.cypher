// Generated from templates/reach.cypher.
// How many users follow $user (an id, platform:id or @handle) within $hops. With a null $user it ranks everyone.
// Run the next line first, without its slashes.
// :param {user: null, hops: 2, limit: 10, platform: null}
MATCH (user:User)
WHERE user.key IS :: STRING NOT NULL AND CASE WHEN $user IS NULL THEN $platform IS NULL OR user.platform = $platform
  ELSE toString($user) IN [user.key, user.id] OR toLower(toString($user)) = '@' + toLower(user.handle) END

// A path's bound cannot be a parameter, so the usual depths have a branch of their own.
// Asked only for the least length, Neo4j searches breadth first and does not list the paths.
CALL (user) {
  CALL (user) {
    WITH user WHERE $hops <= 2
    MATCH path = (user)<-[:FOLLOWS*1..2]-(follower) WHERE all(step IN nodes(path) WHERE step.key IS :: STRING NOT NULL)
    RETURN follower, min(length(path)) AS hop
    UNION ALL
    WITH user WHERE $hops = 3
    MATCH path = (user)<-[:FOLLOWS*1..3]-(follower) WHERE all(step IN nodes(path) WHERE step.key IS :: STRING NOT NULL)
    RETURN follower, min(length(path)) AS hop
    UNION ALL
    WITH user WHERE $hops > 3
    MATCH path = (user)<-[:FOLLOWS*]-(follower) WHERE all(step IN nodes(path) WHERE step.key IS :: STRING NOT NULL)
    RETURN follower, min(length(path)) AS hop
  }
  WITH follower, hop WHERE follower <> user AND hop <= $hops
  WITH hop, count(*) AS users ORDER BY hop
  RETURN sum(users) AS reach, collect(users) AS byHop
}
RETURN user.id AS id, user.platform AS platform, user.handle AS handle, reach, byHop
ORDER BY reach DESC, user.key
LIMIT toInteger($limit)
