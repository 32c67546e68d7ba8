// `key` is [a post, whether more than its reposts are wanted].
MATCH (:Tweet {key: key[0]})<-[edge:RETWEETS|REPLY_TO|QUOTES|IN_THREAD|VIA]-(post)
WHERE 'Tweet' IN labels(post) AND post.key IS :: STRING NOT NULL AND (key[1] OR type(edge) = 'RETWEETS')
RETURN DISTINCT post.key
