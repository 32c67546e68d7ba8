// What an answer shows of `post`, given its `user`, `likes` and `reposts`.

post {.id, .platform, author: user {.id, .platform, .handle}, .createdAt, text: toStringOrNull(post.text), likes, reposts}
