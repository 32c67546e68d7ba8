"""coordination-network-toolkit's co-repost network of a CSV file, loading included. The caller times the process."""

import json
import os
import sqlite3
import sys

from coordination_network_toolkit import compute_networks, preprocess

if __name__ == "__main__":
    table, database, window, min_weight = sys.argv[1:]
    preprocess.preprocess_csv_files(database, [table])
    compute_networks.compute_co_retweet_parallel(
        database, int(window), n_threads=os.cpu_count(), min_edge_weight=int(min_weight)
    )
    edges = sqlite3.connect(database).execute("select * from co_retweet_network where user_1 != user_2")
    print(json.dumps({"edges": [f"{source} {target} {weight}" for source, target, weight in edges]}))
