"""Times scikit-learn's LDA on labelled texts, and scores its topics and swaygraph's themes against the labels."""

import json
import sys
import time

from sklearn.decomposition import LatentDirichletAllocation
from sklearn.feature_extraction.text import CountVectorizer
from sklearn.metrics import adjusted_mutual_info_score

with open(sys.argv[1], encoding="utf-8") as file:
    texts, labels, themes = zip(*json.load(file))
started = time.perf_counter()
counts = CountVectorizer(min_df=5, stop_words="english", binary=True).fit_transform(texts)
topics = LatentDirichletAllocation(int(sys.argv[2]), max_iter=10, random_state=1).fit_transform(counts).argmax(1)
seconds = time.perf_counter() - started
theirs, ours = (adjusted_mutual_info_score(labels, found) for found in (topics, themes))
print(json.dumps({"seconds": seconds, "theirs": theirs, "ours": ours}))
