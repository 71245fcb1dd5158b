"""Sees arrays, DataArrays and AnnData in one way: as values with labels along each dimension."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pandas as pd
import scipy.sparse
from numpy.typing import NDArray

from ._launcher import InputError

# The data may be of a library that is not installed, and a keyword's value is for pgl to judge.
Given: TypeAlias = Any
Array: TypeAlias = NDArray[Any]
Options: TypeAlias = dict[str, Given]


class Key(NamedTuple):
    """A label for each position along a dimension."""

    dimension: int
    labels: pd.Index


@dataclass(frozen=True)
class Data:
    """The caller's data."""

    values: Given  # an array of NumPy or SciPy
    keys: dict[Hashable, Key]  # all that `axes` and `sample` may name
    defaults: list[list[Hashable]]  # the keys that stand for each dimension, if none is named
    wrap: Callable[[Array], Given]  # puts other values into a copy of the caller's container
    is_table: bool = False
    value_name: Hashable = "value"


def as_list(value: Given) -> list[Given]:
    """Returns a keyword's values, of which there may be none, one or several."""
    if value is None:
        return []
    return list(value) if pd.api.types.is_list_like(value) else [value]


def dense(values: Given) -> Array:
    """Returns a sparse matrix, or anything like an array, as a NumPy array."""
    return np.asarray(values.toarray() if scipy.sparse.issparse(values) else values)


def _in_precision_of(original: Given, values: Array) -> Array:
    floats = original.dtype.kind == "f" and values.dtype.kind == "f"
    return values.astype(original.dtype, copy=False) if floats else values


def _like(original: Given, values: Array) -> Given:
    values = _in_precision_of(original, values)
    if scipy.sparse.issparse(original):
        return type(original)(values)
    return np.ma.masked_invalid(values) if np.ma.isMaskedArray(original) else values


def _numbers(values: Given) -> Given:
    if values.dtype.kind not in "biuf":
        raise InputError(f"The values must be real numbers, but their type is {values.dtype}.")
    if np.ma.isMaskedArray(values):
        return np.ma.filled(values.astype(np.result_type(values.dtype, np.float32)), np.nan)
    return values if scipy.sparse.issparse(values) else np.asarray(values)


def of_dimensions(
    values: Given, labels: dict[Hashable, pd.Index], wrap: Callable[[Array], Given]
) -> Data:
    """Returns data that has one key for each dimension."""
    keys = {name: Key(k, index) for k, (name, index) in enumerate(labels.items())}
    return Data(_numbers(values), keys, [[name] for name in labels], wrap)


def of_array(given: Given, options: Options) -> Data:
    """Names the dimensions by `dims`, or else by `sample` and `axes`, which may be positions."""
    original = given if scipy.sparse.issparse(given) else np.asanyarray(given)
    values = original.reshape(options.pop("shape")) if "shape" in options else original
    sample = as_list(options.get("sample"))
    names = as_list(options.pop("dims", None))
    if not names and any(map(pd.api.types.is_integer, sample + as_list(options.get("axes")))):
        names = list(range(values.ndim))
    if not names:
        sample = sample or (["sample"] if values.ndim > 2 and "sample" not in options else [])
        numbered = [f"axis{k + 1}" for k in range(values.ndim - len(sample))]
        names = as_list(options.get("axes")) or numbered
    if len(names) < values.ndim:
        names = [*(sample or ["sample"]), *names]
        options.setdefault("sample", names[0])
    if not len(names) == len(set(names)) == values.ndim:
        raise InputError(f"The array has {values.ndim} dimensions. Give each a name in `dims`.")
    labels = {name: pd.RangeIndex(size) for name, size in zip(names, values.shape, strict=True)}
    return of_dimensions(values, labels, lambda new: _like(original, new.reshape(original.shape)))


def of_xarray(array: Given) -> Data:
    """Takes every coordinate that lies along one dimension as a key."""
    labels = {name: array.get_index(name) for name in array.dims}
    data = of_dimensions(
        array.values, labels, lambda new: array.copy(data=_in_precision_of(array, new))
    )
    for name, coordinate in array.coords.items():
        if coordinate.ndim == 1:
            dimension = array.get_axis_num(coordinate.dims[0])
            data.keys.setdefault(name, Key(dimension, pd.Index(coordinate.values)))
    return data


def of_anndata(adata: Given, options: Options) -> Data:
    """Reads X, or the `variable` raw.X, layers.NAME or obsm.NAME."""
    adata = adata.to_memory() if adata.isbacked else adata
    variable = options.pop("variable", "X")
    # Cells that are sorted by type would look like a series in time, and their zeros like a fault.
    options.setdefault("suspects", "use")
    if variable == "raw.X" and adata.raw is not None:
        adata, variable = adata.raw.to_adata(), "X"
    matrices = {f"layers.{name}": matrix for name, matrix in adata.layers.items() if name}
    matrices |= {f"obsm.{name}": matrix for name, matrix in adata.obsm.items()}
    if adata.X is not None:
        matrices["X"] = adata.X
    if variable not in matrices:
        raise InputError(f"There is no {variable!r}. Give `variable` one of {list(matrices)}.")
    stored = matrices[variable]
    matrix = stored if scipy.sparse.issparse(stored) else np.asanyarray(stored)
    group, _, name = variable.partition(".")

    def wrap(new: Array) -> Given:
        copy = adata.copy()
        if isinstance(stored, pd.DataFrame):
            copy.obsm[name] = pd.DataFrame(_like(matrix, new), copy.obs_names, stored.columns)
        elif name:
            getattr(copy, group)[name] = _like(matrix, new)
        else:
            copy.X = _like(matrix, new)
        return copy

    if group == "obsm":
        coordinates = pd.RangeIndex(matrix.shape[1])
        return of_dimensions(matrix, {"cell": adata.obs_names, "coordinate": coordinates}, wrap)
    return of_dimensions(matrix, {"cell": adata.obs_names, "gene": adata.var_names}, wrap)
