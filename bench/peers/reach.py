"""Everyone's reach by igraph. Arguments: an edge list of user numbers, the hops, the runs."""
import json
import statistics
import sys
import time

import igraph

path, hops, runs = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
graph = igraph.Graph.Read_Edgelist(path, directed=True)
times = []
for _ in range(runs):
    started = time.perf_counter()
    counts = graph.neighborhood_size(order=hops, mode="in", mindist=1)
    times.append(time.perf_counter() - started)
print(json.dumps({"seconds": statistics.median(times), "counts": counts}))
