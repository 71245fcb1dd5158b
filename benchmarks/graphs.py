#!/usr/bin/env python3
"""Scores the graphs of `pgl learn`, and of the usual alternatives, against known relations in real data.

  benchmarks/graphs.py DATA_DIR [CASE ...]

DATA_DIR holds the public data of docs/contributing.md. The cases are molene, beijing, prices, returns,
cells and hangzhou; the default is all. The tables go to standard output as Markdown, and the lasso's
penalties and failures follow them. Needs NumPy, SciPy, pandas and scikit-learn.

The alternatives compare two nodes on the readings that both have. Where series drift (molene, beijing and
prices), they also run on first differences, and a cell reads "on the values / on the differences". The
second mean takes the differences where there are any, and the values elsewhere.
"""
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.stats import norm, rankdata
from sklearn.covariance import graphical_lasso
from sklearn.metrics.pairwise import nan_euclidean_distances

PGL = Path(__file__).resolve().parent.parent / "pgl"
FILES = {"molene": "molene", "beijing": "beijing", "prices": "stocks", "returns": "stocks", "cells": "cells",
         "hangzhou": "hangzhou"}
DRIFTING = {"molene", "beijing", "prices"}
OWN = {"pgl, default": [], "pgl, `--method auto`": ["--method", "auto"]}
PENALTIES = (0.01, 0.03, 0.1, 0.3, 0.6)
TITLES = ("Share of the nodes whose heaviest edge goes to a related node",
          "Share of related pairs at an equal number of edges, keeping each node's heaviest first",
          "Share of related pairs at an equal number of edges, keeping the heaviest of the whole graph")


def load(folder, case):
    """Returns the values with the nodes first, and which pairs of nodes are related."""
    data = np.load(Path(folder, "real", f"{FILES[case]}.npz"))
    values = data["values"].astype(float)
    if case == "hangzhou":
        slots = np.arange(values.shape[2])
        return values.T, np.abs(slots[:, None] - slots) == 1
    if case == "returns":
        values = np.diff(np.log(values))
    return values, data["related"] if "related" in data else data["group"][:, None] == data["group"]


# A graph is a symmetric matrix of weights, of which only the order counts; -inf is no edge.
# A table has one column per node.

def learn(values, sample, options):
    with tempfile.TemporaryDirectory() as work:
        source, out = Path(work, "values.npy"), Path(work, "out")
        np.save(source, np.ascontiguousarray(values))
        subprocess.run([PGL, "learn", source, "--dims", ",".join("abc"[:values.ndim]), "--sample", sample,
                        "--no-report", "--out", out, *options], check=True, capture_output=True)
        edges = pd.read_csv(out / "a.edges.csv")
    weights = np.full((len(values), len(values)), -np.inf)
    weights[edges.source, edges.target] = weights[edges.target, edges.source] = edges.weight
    return weights


def principal(distances, count=10):
    """The distances within the first principal components, by classical scaling, which allows gaps."""
    centre = np.eye(len(distances)) - 1 / len(distances)
    variances, vectors = np.linalg.eigh(-centre @ distances ** 2 @ centre / 2)
    return nan_euclidean_distances(vectors[:, -count:] * np.sqrt(variances[-count:]))


def locally_scaled(distances, neighbour=7):
    """Sets each distance against both nodes' distances to their seventh neighbours, which discounts hubs."""
    scales = np.sqrt(np.sort(distances)[:, neighbour])
    return distances / np.outer(scales, scales)


def correlations(table):
    """Pearson's correlations, without the negative eigenvalues that gaps can cause."""
    variances, vectors = np.linalg.eigh(table.corr().to_numpy())
    return vectors * variances.clip(0) @ vectors.T


def precision(correlation, penalty):
    """Returns the graphical lasso's precision matrix, or None if the solver breaks down or does not converge."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            found = graphical_lasso(correlation, penalty, tol=1e-3, enet_tol=1e-7, max_iter=300)[1]
        except FloatingPointError:
            return None
    return None if any("graphical_lasso: did not converge" in str(w.message) for w in caught) else found


def lasso(table):
    """Returns the positive partial correlations, and a note on the penalty.

    The penalty is the one whose fit to the first two thirds of the readings makes the rest most likely.
    """
    cut = 2 * len(table) // 3
    train, test, whole = correlations(table[:cut]), correlations(table[cut:]), correlations(table)
    # On hundreds of shares the smallest penalty is the slowest, and does not converge.
    fits = {penalty: precision(train, penalty) for penalty in (PENALTIES if len(whole) <= 200 else PENALTIES[1:])}
    failed = [penalty for penalty, fit in fits.items() if fit is None]
    losses = {penalty: np.sum(test * fit) - np.linalg.slogdet(fit)[1]
              for penalty, fit in fits.items() if fit is not None}
    weights, note = np.full(whole.shape, -np.inf), "no graph"
    for penalty in sorted(losses, key=losses.get):
        if (fit := precision(whole, penalty)) is not None:
            partial = -fit / np.sqrt(np.outer(fit.diagonal(), fit.diagonal()))
            weights, note = np.where(partial > 0, partial, -np.inf), f"penalty {penalty}"
            break
        failed.append(penalty)
    return weights, note + (f"; did not converge at {', '.join(map(str, sorted(failed)))}" if failed else "")


def alternatives(table):
    """Yields each alternative's name, its graph, and a note or None."""
    distances, spearman = nan_euclidean_distances(table.T), table.corr("spearman").to_numpy()
    yield "Euclidean neighbours", -distances, None
    yield "Euclidean neighbours, 10 principal components", -principal(distances), None
    yield "Pearson neighbours", table.corr().to_numpy(), None
    yield "Spearman neighbours", spearman, None
    yield "Spearman neighbours, locally scaled", -locally_scaled(1 - spearman), None
    yield "graphical lasso", *lasso(table)
    yield "graphical lasso, normal scores", *lasso(pd.DataFrame(norm.ppf(table.rank() / (table.count() + 1))))


def share(merits, right, count):
    """The share of right ones among the `count` of highest merit. Those that tie for the last places share them."""
    last = np.sort(merits)[-count]
    above = merits > last
    return (right[above].sum() + (count - above.sum()) * right[merits == last].mean()) / count


def score(weights, related, edges):
    """Returns one figure for each of TITLES. An edge that a graph lacks counts as wrong."""
    weights = np.maximum(weights, weights.T)
    np.fill_diagonal(weights, -np.inf)
    right = related & np.isfinite(weights)
    pairs = np.triu_indices(len(weights), 1)
    # As in a nearest-neighbour graph, a pair has the better of its places at its two nodes. Weight breaks ties.
    places = np.where(np.isfinite(weights), rankdata(-weights, "min", axis=1), len(weights))
    nearest = rankdata(weights[pairs]) - np.minimum(places, places.T)[pairs] * weights.size
    return (np.mean([share(*node, 1) for node in zip(weights, right)]),
            share(nearest, right[pairs], edges), share(weights[pairs], right[pairs], edges))


def measure(folder, case):
    """Returns each method's scores on the values and then on any differences, and lines of notes."""
    values, related = load(folder, case)
    own = {name: learn(values, "none" if case == "cells" else "b", options) for name, options in OWN.items()}
    # No more edges than pgl has, or than can be right.
    edges = min(np.triu(linked, 1).sum() for linked in (related, *map(np.isfinite, own.values())))
    scores = {name: [score(weights, related, edges)] for name, weights in own.items()}
    notes = [f"- {case}: {len(values)} nodes, cut to {edges} edges"]
    table = pd.DataFrame(values.reshape(len(values), -1).T)
    forms = {"values": table} | ({"differences": table.diff()[1:]} if case in DRIFTING else {})
    for form, readings in forms.items():
        for name, weights, note in alternatives(readings):
            scores.setdefault(name, []).append(score(weights, related, edges))
            if note:
                notes.append(f"  - {name}, on the {form}: {note}")
    return scores, notes


def show(cases, figures):
    """Prints a table of figures[method][case], each a list of one figure or two."""
    rivals = [row for name, row in figures.items() if name not in OWN]
    best = [[max(max(cell) for cell in column)] for column in zip(*rivals)]
    print("| method |", " | ".join(cases), "| mean |\n" + "|---" * (len(cases) + 2) + "|")
    for name, row in (figures | {"best alternative per case, with hindsight": best}).items():
        means = np.mean([(cell[0], cell[-1]) for cell in row], axis=0)[:max(map(len, row))]
        print("|", name, "|", " | ".join(" / ".join(f"{x:.2f}" for x in cell) for cell in (*row, means)), "|")


def main(folder, *cases):
    cases = cases or list(FILES)
    scores, notes = zip(*(measure(folder, case) for case in cases))
    for k, title in enumerate(TITLES):
        print(f"{title}:\n")
        show(cases, {name: [[form[k] for form in case[name]] for case in scores] for name in scores[0]})
        print()
    print("\n".join(line for lines in notes for line in lines))


if __name__ == "__main__":
    if {"-h", "--help"} & set(sys.argv):
        print(__doc__)
    elif len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(FILES):
        sys.exit(__doc__)
    else:
        main(*sys.argv[1:])
