"""Counts the originals with a phrase by DuckDB's regular-expression scan of a table in memory."""

import json
import statistics
import sys
import time

import duckdb

path, phrase = sys.argv[1:]
database = duckdb.connect()
database.execute(
    """CREATE TABLE posts AS SELECT text
    FROM read_json(?, columns = {type: 'VARCHAR', text: 'VARCHAR', repostOf: 'VARCHAR'})
    WHERE type = 'post' AND repostOf IS NULL""",
    [path],
)
pattern = r"(?i)\b" + r"\W+".join(phrase.split()) + r"\b"
times = []
for _ in range(11):
    started = time.perf_counter()
    (total,) = database.execute("SELECT count(*) FROM posts WHERE regexp_matches(text, ?)", [pattern]).fetchone()
    times.append(time.perf_counter() - started)
print(json.dumps({"seconds": statistics.median(times), "total": total}))
