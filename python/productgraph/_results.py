"""What the calls return."""

import html
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
import scipy.sparse

from ._data import Given
from ._handover import read_csv
from ._labels import Labels


@dataclass(frozen=True, eq=False, repr=False)
class Graph:
    """The graph of one axis. Its matrices are in the order of `nodes`."""

    nodes: pd.DataFrame
    """A row for each node, with its label as `id` and as the index, `degree` and `component`."""
    edges: pd.DataFrame
    """A row for each edge, with `source`, `target` and `weight`."""
    adjacency: scipy.sparse.csr_matrix
    """The symmetric matrix of the weights."""

    @property
    def laplacian(self) -> scipy.sparse.csr_matrix:
        """The degrees on the diagonal, less the weights."""
        degrees = np.asarray(self.adjacency.sum(axis=1), float).ravel()
        return scipy.sparse.csr_matrix(scipy.sparse.diags(degrees) - self.adjacency)

    def to_networkx(self) -> Given:
        """Returns a `networkx.Graph`, with the columns of the nodes and edges as attributes."""
        import networkx

        if self.nodes.index.has_duplicates:
            raise ValueError("NetworkX would merge the nodes that share a label. Rename them.")
        graph = networkx.Graph()
        graph.add_nodes_from((node.pop("id"), node) for node in self.nodes.to_dict("records"))
        edges = self.edges.to_dict("records")
        graph.add_edges_from((edge.pop("source"), edge.pop("target"), edge) for edge in edges)
        return graph

    def __repr__(self) -> str:
        return f"<Graph of {len(self.nodes)} nodes and {len(self.edges)} edges>"


def read_graph(folder: Path, file: str, labels: Labels, part: str) -> Graph:
    """Reads the files of an axis, and gives its nodes the caller's labels."""
    nodes = read_csv(folder / f"{file}.nodes.csv", ["id"])
    edges = read_csv(folder / f"{file}.edges.csv", ["source", "target"]).astype({"weight": float})
    sources = pd.Index(nodes["id"]).get_indexer(edges["source"])
    targets = pd.Index(nodes["id"]).get_indexer(edges["target"])
    own = labels.decode(nodes["id"], part).to_flat_index().rename(None)
    half = scipy.sparse.csr_matrix((edges["weight"], (sources, targets)), (len(own), len(own)))
    return Graph(
        nodes.assign(id=own).set_axis(own),
        edges.assign(source=own.take(sources), target=own.take(targets)),
        half + half.T,
    )


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """The graph of each axis, as `result[name]`. A notebook shows it as its report."""

    graphs: dict[Hashable, Graph]
    summary: dict[str, Given]
    """The settings, the choices and the warnings, as in summary.json."""
    report: str | None
    """The report as a page of HTML, unless `no_report` was given."""
    _printed: str

    @property
    def converged(self) -> bool:
        """Whether every solve found its optimum."""
        return bool(self.summary["converged"])

    def __getitem__(self, axis: Hashable) -> Graph:
        if axis not in self.graphs:
            raise KeyError(f"There is no axis {axis!r}. The axes are {list(self.graphs)}.")
        return self.graphs[axis]

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self.graphs)

    def __repr__(self) -> str:
        return self._printed

    def _repr_html_(self) -> str | None:
        # The frame keeps the report's style and script apart from the notebook's.
        style = "width: 100%; height: 720px; border: 0"
        return (
            self.report and f'<iframe style="{style}" srcdoc="{html.escape(self.report)}"></iframe>'
        )


@dataclass(frozen=True, eq=False, repr=False)
class Restored(Result):
    """Restored values, of the input's type, shape and labels, beside the graphs."""

    values: Given
    lower: Given
    """The lower bounds, or None without `interval`."""
    upper: Given
    """The upper bounds, or None without `interval`."""
    suspect: Given
    """True at each suspect reading, or None if there is none."""
    added: pd.DataFrame | None
    """The fills for rows that the input lacks, or None if it lacks none."""
    validation: pd.DataFrame | None
    """The errors on hidden readings, with those of the result first."""
