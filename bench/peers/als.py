"""als.py implicit|mllib RATINGS USERS RANK: times ALS with the spark preset, and five suggestions for each user.

RATINGS holds (user, account, rating) triples and USERS a list of users, both as 32-bit integers.
"""
import json
import os
import sys
import tempfile
import time

# implicit runs its own threads, and asks for this.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
from scipy.sparse import csr_matrix

ITERATIONS, REGULARISATION, ALPHA, LIMIT = 20, 0.01, 1.0, 5


def timed(work):
    started = time.perf_counter()
    value = work()
    return time.perf_counter() - started, value


def fit_implicit(_triples, confidence, rank):
    from implicit.cpu.als import AlternatingLeastSquares

    model = AlternatingLeastSquares(rank, REGULARISATION, iterations=ITERATIONS, random_state=1)
    seconds, _ = timed(lambda: model.fit(confidence, show_progress=False))
    return seconds, model


def fit_mllib(triples, confidence, rank):
    """Times MLlib in a warm JVM. Its factors go into a model of implicit's, which ranks them."""
    os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
    from implicit.cpu.als import AlternatingLeastSquares
    from pyspark.ml.recommendation import ALS
    from pyspark.sql import SparkSession

    builder = SparkSession.builder.master("local[*]").config("spark.ui.enabled", "false")
    spark = builder.config("spark.sql.shuffle.partitions", os.cpu_count()).getOrCreate()
    # Without checkpoints, the lineage of 20 iterations overflows the JVM's stack.
    checkpoints = tempfile.TemporaryDirectory()
    spark.sparkContext.setCheckpointDir(checkpoints.name)
    ratings = spark.createDataFrame(triples.tolist(), "user int, item int, rating int").cache()
    als = ALS(rank=rank, regParam=REGULARISATION, alpha=ALPHA, implicitPrefs=True, seed=1)
    als.setMaxIter(2).fit(ratings)
    seconds, fitted = timed(lambda: als.setMaxIter(ITERATIONS).fit(ratings))

    def dense(factors):
        matrix = np.zeros((confidence.shape[0], rank), np.float32)
        for row, features in factors.collect():
            matrix[row] = features
        return matrix

    model = AlternatingLeastSquares(rank)
    model.user_factors, model.item_factors = dense(fitted.userFactors), dense(fitted.itemFactors)
    spark.stop()
    return seconds, model


tool, ratings_path, users_path, rank = sys.argv[1:]
triples = np.fromfile(ratings_path, np.int32).reshape(-1, 3)
users = np.fromfile(users_path, np.int32)
size = triples[:, :2].max() + 1
cells = (1 + ALPHA * triples[:, 2], (triples[:, 0], triples[:, 1]))
confidence = csr_matrix(cells, (size, size), np.float32)

fit_seconds, model = {"implicit": fit_implicit, "mllib": fit_mllib}[tool](triples, confidence, int(rank))
# One more than is wanted, since the user is then dropped from their own list.
suggest_seconds, (best, _) = timed(lambda: model.recommend(users, confidence[users], N=LIMIT + 1))
suggestions = [row[row != user][:LIMIT].tolist() for user, row in zip(users, best)]
print(json.dumps({"fitSeconds": fit_seconds, "suggestSeconds": suggest_seconds, "suggestions": suggestions}))
