-- Replies, given answers and named threads, each both ways round.
SELECT inline(array(named_struct('post', source, 'other', target), named_struct('post', target, 'other', source)))
FROM (
  SELECT key AS source, reply_to AS target FROM posts WHERE reply_to IS NOT NULL
  UNION ALL
  SELECT source, target FROM answers
  UNION ALL
  SELECT key, thread FROM posts WHERE thread <> key
)
