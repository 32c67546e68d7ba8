"""Everyone's reach from an edge list, by pandas and igraph. The caller times the whole process."""

import json
import sys

import igraph
import pandas

path, hops = sys.argv[1], int(sys.argv[2])
edges = pandas.read_csv(path, sep=" ", header=None, comment="#").drop_duplicates()
numbers, ids = pandas.factorize(edges.to_numpy().ravel())
graph = igraph.Graph(n=len(ids), edges=numbers.reshape(-1, 2), directed=True)
counts = graph.neighborhood_size(order=hops, mode="in", mindist=1)
print(json.dumps(dict(zip(map(str, ids), counts))))
