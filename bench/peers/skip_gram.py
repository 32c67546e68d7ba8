"""skip_gram.py DOCUMENTS TERMS OUT: times one pass of gensim's skip-gram, and writes a row of floats for each term."""
import json
import os
import sys
import time

import numpy as np
from gensim.models import Word2Vec

documents_path, terms, out = sys.argv[1:]
with open(documents_path) as lines:
    documents = [line.split() for line in lines]

started = time.perf_counter()
model = Word2Vec(
    documents, vector_size=15, min_count=1, sg=1, window=5, negative=5, sample=0, epochs=1, workers=os.cpu_count()
)
seconds = time.perf_counter() - started

vectors = np.zeros((int(terms), 15), np.float32)
vectors[[int(term) for term in model.wv.index_to_key]] = model.wv.vectors
vectors.tofile(out)
print(json.dumps({"seconds": seconds}))
