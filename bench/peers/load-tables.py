"""Only loads a folder of CSV files with pandas. The caller times the whole process."""

import json
import sys
from pathlib import Path

import pandas

frames = [pandas.read_csv(path, low_memory=False) for path in sorted(Path(sys.argv[1]).iterdir())]
print(json.dumps({"rows": sum(len(frame) for frame in frames)}))
