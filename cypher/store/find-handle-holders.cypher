// Binds `user` to each one who has, or once had, the handle `key`.
CALL (key) {
  MATCH (user:User {handleKey: key}) USING INDEX SEEK user:User(handleKey)
  WHERE user.key IS :: STRING NOT NULL RETURN user
  UNION
  MATCH (former:FormerHandle {key: key}) USING INDEX SEEK former:FormerHandle(key)
  MATCH (user:User {key: former.user}) USING INDEX SEEK user:User(key)
  RETURN user
}
