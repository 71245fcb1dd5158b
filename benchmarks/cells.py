#!/usr/bin/env python3
"""Compares our graph of cells with scanpy's, by the clusters that scanpy's Leiden finds in each.

Usage: cells.py DATA, with the folder that docs/contributing.md describes. It needs the package
productgraph, scanpy and igraph.
"""

import sys
from pathlib import Path

import numpy as np
import productgraph
import scanpy
from sklearn.metrics import normalized_mutual_info_score

HOLDS_COUNTS = {"digits": False, "blood": False, "cell-lines": True, "neurons": True}


def scores(cells: scanpy.AnnData) -> str:
    """Returns the mean NMI of five runs, and the share of the weight that stays within groups."""
    groups = cells.obs["group"].to_numpy()
    agreements = []
    for seed in range(5):
        scanpy.tl.leiden(cells, flavor="igraph", n_iterations=2, random_state=seed)
        agreements.append(normalized_mutual_info_score(groups, cells.obs["leiden"]))
    edges = cells.obsp["connectivities"].tocoo()
    within = np.average(groups[edges.row] == groups[edges.col], weights=edges.data)
    return f"{np.mean(agreements):.3f} | {within:.1%}"


def main(folder: str) -> None:
    print("| data | NMI, ours | within groups, ours | NMI, scanpy | within groups, scanpy |")
    print("|---" * 5 + "|")
    for name, counts in HOLDS_COUNTS.items():
        case = np.load(Path(folder, "known", f"{name}.npz"))
        ours = scanpy.AnnData(case["values"].astype(np.float32))
        ours.obs["group"] = case["group"]
        if counts:
            scanpy.pp.normalize_total(ours)
            scanpy.pp.log1p(ours)
        theirs = ours.copy()
        productgraph.neighbors(ours)
        scanpy.pp.pca(theirs)
        scanpy.pp.neighbors(theirs)
        print(f"| {name} | {scores(ours)} | {scores(theirs)} |", flush=True)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
