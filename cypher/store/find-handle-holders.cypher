// Binds `user` to each one who has, or once had, the handle `key`.
CALL (key) {
  MATCH (user:User {handleKey: key}) WHERE user.key IS :: STRING NOT NULL RETURN user
  UNION
  MATCH (former:FormerHandle {key: key}) MATCH (user:User {key: former.user}) RETURN user
}
