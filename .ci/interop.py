"""Checks that SciPy and NetworkX read a result, and agree with its edge list."""
import csv
import json
import sys
from pathlib import Path

import networkx
import scipy.io

result = Path(sys.argv[1])
for axis in json.loads((result / "summary.json").read_text())["axes"]:
    stem = f"{result}/{axis['file']}"
    nodes = [row["id"] for row in csv.DictReader(open(f"{stem}.nodes.csv", encoding="utf-8"))]
    edges = list(csv.DictReader(open(f"{stem}.edges.csv", encoding="utf-8")))
    laplacian = scipy.io.mmread(f"{stem}.laplacian.mtx").toarray()
    graph = networkx.read_graphml(f"{stem}.graphml")
    assert list(graph) == nodes and graph.number_of_edges() == len(edges) == axis["edges"]
    assert abs(laplacian.sum(axis=1)).max() < 1e-12
    for edge in edges:
        i, j, weight = nodes.index(edge["source"]), nodes.index(edge["target"]), float(edge["weight"])
        assert graph[nodes[i]][nodes[j]]["weight"] == weight == -laplacian[i, j] == -laplacian[j, i]
print("SciPy and NetworkX read the result.")
