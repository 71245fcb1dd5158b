#!/usr/bin/env python3
"""Scores `pgl learn`, and the graphical lasso, on real data whose links or groups are known.

  benchmarks/known.py DATA_DIR [CASE ...]

DATA_DIR holds the public data of docs/contributing.md, and a case is a file of its folder `known`.
The default is all of them. The tables go to standard output as Markdown. Needs NumPy, SciPy, pandas
and scikit-learn.
"""

import subprocess
import sys
import tempfile
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.stats import norm, rankdata
from sklearn.covariance import GraphicalLassoCV, graphical_lasso
from sklearn.metrics import normalized_mutual_info_score

Array = NDArray[Any]
Case = dict[str, Array]
# From values with the nodes first to a symmetric matrix of weights, with 0 for no edge.
Method = Callable[[Array], Array]

PGL = Path(__file__).resolve().parent.parent / "pgl"
NETWORKS = ("netsim3", "netsim4", "netsim11", "danube", "skeleton", "proteins")
PLACES = ("eeg", "rain", "ozone", "flu", "chickenpox")
GROUPS = ("questions", "digits", "blood", "cell-lines", "neurons", "senate")


def run(values: Array, table: str, *options: str) -> pd.DataFrame:
    """The second dimension holds the samples. A third is time within each, and gets no graph."""
    layout = ["--dims", "a,b"] if values.ndim == 2 else ["--dims", "a,b,c", "--fix", "c=chain"]
    with tempfile.TemporaryDirectory() as work:
        source, out = Path(work, "values.npy"), Path(work, "out")
        np.save(source, values.astype(float))
        command = [str(PGL), "learn", str(source), *layout, "--sample", "b", "--no-report"]
        subprocess.run([*command, "--out", str(out), *options], check=True, capture_output=True)
        return pd.read_csv(out / f"a.{table}.csv")


def pgl(*options: str) -> Method:
    def learn(values: Array) -> Array:
        edges = run(values, "edges", *options)
        weights = np.zeros((len(values), len(values)))
        for source_node, target_node, weight in edges.iloc[:, :3].itertuples(index=False):
            weights[source_node, target_node] = weights[target_node, source_node] = weight
        return weights

    return learn


def prepared(values: Array) -> Array:
    """Returns a column of normal scores for each node, after whitening any runs in time."""
    if values.ndim == 3:
        runs = values - values.mean(axis=2, keepdims=True)
        now, before = runs[..., 1:], runs[..., :-1]
        carried = (now * before).sum(axis=(1, 2)) / (before**2).sum(axis=(1, 2))
        values = (now - carried[:, None, None] * before).reshape(len(values), -1)
    return np.asarray(norm.ppf(rankdata(values, axis=1) / (values.shape[1] + 1)).T)


def magnitudes(precision: Array) -> Array:
    weights: Array = np.abs(precision)
    np.fill_diagonal(weights, 0)
    return weights


def validated_lasso(values: Array) -> Array:
    return magnitudes(GraphicalLassoCV().fit(prepared(values)).precision_)


def ebic_lasso(values: Array) -> Array:
    """Chooses the penalty by the extended BIC of Foygel and Drton (2010), with gamma 0.5."""
    table = prepared(values)
    readings, nodes = table.shape
    correlation = np.corrcoef(table.T)

    def ebic(precision: Array) -> float:
        edges = np.count_nonzero(magnitudes(precision)) / 2
        misfit = np.sum(correlation * precision) - np.linalg.slogdet(precision)[1]
        return float(readings * misfit + edges * (np.log(readings) + 2 * np.log(nodes)))

    fits = []
    for penalty in np.geomspace(0.005, 0.9, 30):
        try:
            fits.append(graphical_lasso(correlation, penalty, enet_tol=1e-7, max_iter=300)[1])
        except FloatingPointError:
            print(f"The lasso broke down at a penalty of {penalty:.3f}.", file=sys.stderr)
    return magnitudes(min(fits, key=ebic))


def related(case: Case) -> Array:
    """Returns which pairs are linked, are in one group, or are among each other's four nearest."""
    if "edges" in case:
        return case["edges"].astype(bool)
    if "group" in case:
        return np.equal.outer(case["group"], case["group"])
    apart = np.linalg.norm(case["coords"][:, None] - case["coords"], axis=2)
    near: Array = apart <= 1.00005 * np.sort(apart)[:, [4]]
    return near | near.T


def f_score(weights: Array, truth: Array) -> float:
    found, true = np.triu(weights, 1) > 0, np.triu(truth, 1)
    return float(2 * (found & true).sum() / (found.sum() + true.sum()))


def best_neighbours(weights: Array, truth: Array) -> float:
    right = truth[np.arange(len(weights)), weights.argmax(axis=1)] & weights.any(axis=1)
    return float(right[truth.any(axis=1)].mean())


def show(
    title: str,
    cases: dict[str, Case],
    methods: dict[str, Method],
    score: Callable[[Array, Array], float],
) -> None:
    if not cases:
        return
    print(f"{title}:\n\n| method | {' | '.join(cases)} | mean |\n{'|---' * (len(cases) + 2)}|")
    for name, method in methods.items():
        row = [score(method(c["values"].astype(float)), related(c)) for c in cases.values()]
        print(f"| {name} |", " | ".join(f"{x:.2f}" for x in (*row, np.mean(row))), "|", flush=True)
    print()


def show_clusters(cases: dict[str, Case]) -> None:
    """A node is in the right cluster if its own group is the most common one there."""
    print("| data | groups | found | NMI | NMI, number given | sure |", end=" ")
    print("right if sure | right otherwise |\n" + "|---" * 8 + "|")
    for name, case in cases.items():
        values, truth = case["values"].astype(float), pd.Series(case["group"])
        found, given = (
            run(values, "nodes", "--method", "auto", "--components", f"a={count}")
            for count in ("auto", truth.nunique())
        )
        right = truth == truth.groupby(found.component).transform(lambda part: part.mode()[0])
        sure = found.confidence >= 0.9
        answers = (found.component, given.component)
        scores = [f"{normalized_mutual_info_score(truth, answer):.3f}" for answer in answers]
        shares = [f"{x.mean():.0%}" if len(x) else "" for x in (sure, right[sure], right[~sure])]
        cells = (name, truth.nunique(), found.component.nunique(), *scores, *shares)
        print("|", " | ".join(map(str, cells)), "|", flush=True)


def main(folder: str, *chosen: str) -> None:
    def load(names: tuple[str, ...]) -> dict[str, Case]:
        wanted = [name for name in names if name in chosen or not chosen]
        return {name: dict(np.load(Path(folder, "known", f"{name}.npz"))) for name in wanted}

    # On the way to its penalty the lasso tries some at which it does not converge.
    warnings.simplefilter("ignore")
    auto = {"`--method auto`": pgl("--method", "auto")}
    finders = {
        "`--method direct`": pgl("--method", "direct"),
        **auto,
        "graphical lasso, by cross-validation": validated_lasso,
        "graphical lasso, by extended BIC": ebic_lasso,
    }
    show("F-score of the links", load(NETWORKS), finders, f_score)
    distances = {
        f"with `--distance {name}`": pgl("--method", "auto", "--distance", name)
        for name in ("correlation", "rank", "changes")
    }
    title = "Share of the nodes whose heaviest edge goes to a related node"
    show(title, load(PLACES + GROUPS), auto | distances, best_neighbours)
    grouped = load(GROUPS)
    if not chosen:
        grouped["prices"] = dict(np.load(Path(folder, "real", "stocks.npz")))
    if grouped:
        show_clusters(grouped)


if __name__ == "__main__":
    if {"-h", "--help"} & set(sys.argv):
        print(__doc__)
    elif len(sys.argv) < 2 or not set(sys.argv[2:]) <= {*NETWORKS, *PLACES, *GROUPS}:
        sys.exit(__doc__)
    else:
        main(*sys.argv[1:])
