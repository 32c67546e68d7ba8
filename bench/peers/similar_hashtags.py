"""Ten neighbours by SciPy's sparse products: of one hashtag, then of all. Arguments: FOLDER TAG."""
import json
import sys
import time

import numpy as np
from scipy import sparse

folder, busiest = sys.argv[1], int(sys.argv[2])


def load(side):
    offsets, entries = (np.fromfile(f"{folder}/{side}.{part}", np.int32) for part in ("offsets", "targets"))
    values = 1 + np.log(np.fromfile(f"{folder}/{side}.weights"))
    matrix = sparse.csr_matrix((values, entries, offsets))
    lengths = np.sqrt(np.asarray(matrix.multiply(matrix).sum(axis=1)).ravel())
    return (sparse.diags(1 / np.maximum(lengths, 1)) @ matrix).tocsr()


authors, urls = load("authors"), load("urls")
used = (authors > 0).astype(np.int32)
authors_t, urls_t, used_t = (matrix.T.tocsr() for matrix in (authors, urls, used))


def best(tags, scores):
    if len(scores) > 10:
        keep = scores >= np.partition(scores, -10)[-10] - 1e-12
        tags, scores = tags[keep], scores[keep]
    return tags[np.lexsort((tags, -scores.round(12)))[:10]].tolist()


def one(tag):
    scores = 0.4 * (authors[tag] @ authors_t).toarray()[0] + 0.6 * (urls[tag] @ urls_t).toarray()[0]
    enough = (used[tag] @ used_t).toarray()[0] >= 2
    enough[tag] = False
    return best(np.flatnonzero(enough), scores[enough])


def every(block=2000):
    found = []
    for start in range(0, authors.shape[0], block):
        rows = slice(start, start + block)
        scores = 0.4 * authors[rows] @ authors_t + 0.6 * urls[rows] @ urls_t
        scores = scores.multiply(used[rows] @ used_t >= 2).tocsr()
        for row in range(scores.shape[0]):
            cells = slice(scores.indptr[row], scores.indptr[row + 1])
            other = scores.indices[cells] != start + row
            found += best(scores.indices[cells][other], scores.data[cells][other])
    return found


def timed(runs, work):
    times = []
    for _ in range(runs):
        started = time.perf_counter()
        value = work()
        times.append(time.perf_counter() - started)
    return {"seconds": float(np.median(times)), "value": value}


print(json.dumps({"one": timed(51, lambda: one(busiest)), "all": timed(1, every)}))
