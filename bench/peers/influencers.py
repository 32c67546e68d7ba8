"""Loads a file of records into DuckDB and groups one hashtag's posts by author. The caller times the whole process."""

import json
import sys

import duckdb

path, hashtag = sys.argv[1:]
database = duckdb.connect()
database.execute(
    """CREATE TABLE records AS SELECT * FROM read_json(?, columns = {
        type: 'VARCHAR', id: 'VARCHAR', handle: 'VARCHAR', name: 'VARCHAR', followers: 'BIGINT', authorId: 'VARCHAR',
        createdAt: 'TIMESTAMP', text: 'VARCHAR', lang: 'VARCHAR', likes: 'BIGINT', reposts: 'BIGINT',
        hashtags: 'VARCHAR[]', urls: 'VARCHAR[]', mentions: 'VARCHAR[]', replyTo: 'VARCHAR', repostOf: 'VARCHAR'})""",
    [path],
)
rows = database.execute(
    """SELECT authorId, count(*), sum(likes), sum(reposts) FROM records
    WHERE type = 'post' AND repostOf IS NULL AND list_contains([lower(tag) FOR tag IN hashtags], ?)
    GROUP BY authorId""",
    [hashtag],
).fetchall()
print(json.dumps({author: posts for author, posts, _likes, _reposts in rows}))
