"""The calls of the package."""

import json
import os
import tempfile
import warnings
from collections.abc import Hashable
from pathlib import Path
from typing import cast

import pandas as pd

from . import _launcher
from ._data import Given, Options
from ._labels import name_text
from ._launcher import ConvergenceWarning, DataWarning, InputError
from ._request import Request
from ._results import Graph, Restored, Result, read_graph

# By default, Python shows a warning only once for each line that calls.
warnings.filterwarnings("always", category=ConvergenceWarning, append=True)


def learn(data: Given, **options: Given) -> Result:
    """Learns one graph for each axis.

    `data` is a NumPy array, a sparse matrix, a long or wide DataFrame, a DataArray or an AnnData.
    `axes` names what gets a graph, and `sample` what tells repeated observations apart. Without
    them, a frame gets a graph of its columns. Start with `method="auto"`.

    Any option of `pgl learn --help` is a keyword. A list or a dict gives a value for each axis:

        result = learn(frame, axes=["station"], sample="time", components={"station": 3})
        result["station"].edges
    """
    return _run("learn", data, options)


def impute(data: Given, **options: Given) -> Restored:
    """Fills the gaps, and leaves the readings as they are.

    The data is as for `learn`, but time should be an axis, as the index of a wide frame is by
    default. `interval=0.9` adds bounds. Any option of `pgl impute --help` is a keyword.
    """
    return cast(Restored, _run("impute", data, options))


def denoise(data: Given, **options: Given) -> Restored:
    """Replaces every value by an estimate with less noise.

    The data is as for `impute`. If an axis is time, give `fix={"time": "chain"}`. Any option of
    `pgl denoise --help` is a keyword.
    """
    return cast(Restored, _run("denoise", data, options))


def neighbors(adata: Given, **options: Given) -> Result:
    """Learns the graph of the cells, and stores it where scanpy's leiden and umap look for it.

    It reads X, unless `variable` names another matrix, such as "obsm.X_pca". For raw counts, give
    `counts="cell"`. The keywords are those of `learn`, and the method is "auto" by default.
    """
    if not hasattr(adata, "obsp"):
        raise TypeError(f"neighbors takes an AnnData, not a {type(adata).__name__}. Use learn.")
    group, _, name = (options.get("variable") or "X").partition(".")
    # An embedding is made for plain distances, and may have too few coordinates for a correlation.
    defaults: Options = {
        "axes": "cell",
        "method": "auto",
        "distance": "values" if group == "obsm" else None,
    }
    result = _run("learn", adata, defaults | options)
    weights = result["cell"].adjacency
    if (weights.data < 0).any():
        raise InputError("scanpy needs positive weights. Give another `method`.")
    distances = weights.copy()
    distances.data = 1 / distances.data
    adata.obsp["connectivities"], adata.obsp["distances"] = weights.copy(), distances
    adata.uns["neighbors"] = {
        "connectivities_key": "connectivities",
        "distances_key": "distances",
        "params": {
            "method": "productgraph",
            "n_neighbors": max(1, round(weights.nnz / weights.shape[0])),
            "use_rep": name if group == "obsm" else "X",
        },
    }
    return result


def _run(command: str, data: Given, options: Options) -> Result:
    kept = options.pop("out", None)
    request = Request(command, data, options)
    with tempfile.TemporaryDirectory(prefix="productgraph-") as work:
        folder, out = Path(work, type(data).__name__), Path(kept or Path(work, "result"))
        folder.mkdir()

        def reword(message: str) -> str:
            return request.handover.reword(
                message.replace(f"{folder}: ", "").replace(work + os.sep, "")
            )

        try:
            printed, notes = _launcher.run([*request.write(folder), f"--out={out}"])
        except InputError as refusal:
            raise InputError(reword(str(refusal))) from None
        result = _read(request, out, printed, work)
    if isinstance(result, Restored) and result.added is not None:
        notes.append(f"The data lacks {len(result.added):,} rows. Their fills are in `added`.")
    for note in notes:
        warnings.warn(reword(note), DataWarning, stacklevel=3)
    if not result.converged:
        advice = "Raise `max_iterations` or `tolerance`."
        warnings.warn(f"The result has not converged. {advice}", ConvergenceWarning, stacklevel=3)
    return result


def _read(request: Request, out: Path, printed: str, work: str) -> Result:
    def read_text(file: str) -> str:
        """Leaves out the temporary folder, which both files name in JSON."""
        prefix = json.dumps(work + os.sep, ensure_ascii=False)[1:-1]
        return (out / file).read_text("utf-8").replace(prefix, "")

    summary = json.loads(read_text("summary.json"))
    graphs: dict[Hashable, Graph] = {}
    for role, axis in zip(request.axes, summary["axes"], strict=True):
        name = role.name if name_text(role.name) == axis["name"] else axis["name"]
        graphs[name] = read_graph(out, axis["file"], request.handover.labels[role.key], role.part)
    files = summary["files"]
    report = read_text("report.html") if "report.html" in files else None
    if request.command == "learn":
        return Result(graphs, summary, report, printed)
    arrays, added = request.handover.read(out)
    if "suspect" in arrays:
        arrays["suspect"] = arrays["suspect"] == 1
    values, lower, upper, suspect = (
        request.data.wrap(arrays[kind]) if kind in arrays else None
        for kind in ("values", "lower", "upper", "suspect")
    )
    errors = pd.read_csv(out / "validation.csv", index_col=0) if "validation.csv" in files else None
    return Restored(graphs, summary, report, printed, values, lower, upper, suspect, added, errors)
