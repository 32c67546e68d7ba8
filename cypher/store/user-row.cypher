// Follows a clause that binds `user`. The conversions tolerate whatever an analyst has set.
RETURN user.key, toStringOrNull(user.handle), toStringOrNull(user.name),
  toFloatOrNull(user.followers), toFloatOrNull(user.following), toFloatOrNull(user.posts),
  CASE WHEN user.seenAt IS :: ZONED DATETIME THEN toFloat(user.seenAt.epochMillis) END, user.handleHistory
