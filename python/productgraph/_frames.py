"""Sees a long or a wide DataFrame as values with labels along each dimension."""

from collections.abc import Hashable
from dataclasses import replace

import numpy as np
import pandas as pd

from ._data import Array, Data, Given, Key, Options, as_list, dense, of_dimensions
from ._launcher import InputError


def key_and_part(request: Given, known: Given) -> tuple[Hashable, str]:
    """Splits a request such as "time:hour", unless that is itself a known name."""
    if request in known or not isinstance(request, str) or ":" not in request:
        return request, ""
    name, _, part = request.rpartition(":")
    return name, part


def of_matrix(given: Given, options: Options) -> Data:
    """Reads a matrix between the nodes of one axis. Its rows are matched to its columns."""
    labelled = given.to_pandas() if hasattr(given, "get_axis_num") else given
    frame = labelled if isinstance(labelled, pd.DataFrame) else pd.DataFrame(dense(given))
    rows, columns = frame.index.to_flat_index(), frame.columns.to_flat_index()
    if len(rows) == len(columns) and not rows.equals(columns):
        if set(rows) == set(columns):
            frame = frame.iloc[rows.get_indexer(columns)]
        elif isinstance(columns, pd.RangeIndex):
            columns = rows
        elif not isinstance(rows, pd.RangeIndex):
            raise InputError("The rows and the columns of the matrix have different labels.")
        rows = columns
    name = as_list(options.get("axes", "node"))[0]
    options |= {"axes": [name], "sample": [f"other {name}"]}
    return of_dimensions(_values(frame), {f"other {name}": rows, name: columns}, np.asarray)


def of_series(series: pd.Series, options: Options) -> Data:
    """Reads a Series as a frame of one column."""
    data = of_frame(series.to_frame("value" if series.name is None else series.name), options)
    return replace(data, wrap=lambda new: data.wrap(new).iloc[:, 0].rename(series.name))


def of_frame(frame: pd.DataFrame, options: Options) -> Data:
    """Takes the columns that `axes` and `sample` name as keys, and the others as values."""
    across, value = as_list(options.pop("across", None)), options.pop("value", None)
    if across and len(across) not in (1, frame.columns.nlevels):
        raise InputError("`across` needs one name, or one for each level of the columns.")
    known = [*frame.columns, *frame.index.names, *frame.columns.names, *across]
    requests = as_list(options.get("axes")) + as_list(options.get("sample"))
    named = [key_and_part(request, known)[0] for request in requests]
    own = [name for name in named if name in frame.columns and name not in across]
    ignored = as_list(options.pop("ignore", None))
    for name in ignored + ([] if value is None else [value]):
        if name not in frame.columns:
            raise InputError(f"There is no column {name!r}. There are {list(frame.columns)}.")
    chosen = [
        k
        for k, name in enumerate(frame.columns)
        if name not in own + ignored and (value is None or name == value)
    ]

    keys, rows = _keys(0, frame.index, list(frame.index.names), "time")
    if isinstance(frame.index, pd.MultiIndex) and None not in frame.index.names:
        rows = list(frame.index.names)
    keys |= {name: Key(0, pd.Index(frame[name])) for name in own}
    if not own and not across and list(frame.columns.names) == [None]:
        # If the index is named too, the one axis that is still unknown can only be the columns.
        unknown = [name for name in named if name not in keys]
        if len(unknown) == 1 and len(named) > 1 and unknown[0] in as_list(options.get("axes")):
            across = unknown
    names = across or list(frame.columns.names)
    is_wide = bool(across) or any(name in [*names, "series"] for name in named if name not in keys)
    if value is not None or (own and not is_wide):
        chosen = _only_value(frame, chosen)
    if frame.columns[chosen].has_duplicates and "aggregate" not in options:
        raise InputError("Some columns have the same label. Rename them, or give `aggregate`.")
    column_keys, columns = _keys(1, frame.columns[chosen], names, "series")
    if any(name in keys for name in columns):
        raise InputError(
            f"The rows and the columns are both called {columns[0]!r}. Give `across` another name"
            " for the columns, or `given` if this is a matrix between the nodes."
        )
    return Data(
        _values(frame.iloc[:, chosen]),
        column_keys | keys,
        [rows, columns],
        lambda new: _with_values(frame, chosen, new),
        is_table=True,
        value_name=frame.columns[chosen[0]] if len(chosen) == 1 else "value",
    )


def _keys(
    dimension: int, index: pd.Index, names: list[Hashable], default: str
) -> tuple[dict[Hashable, Key], list[Hashable]]:
    """Returns a key for each named level and for the whole labels, and the name of the latter."""
    whole = names[0] if len(names) == 1 and names[0] is not None else default
    keys = {whole: Key(dimension, index.to_flat_index())}
    if len(names) > 1:
        levels = [(k, name) for k, name in enumerate(names) if name is not None]
        # pandas would take a level's number for a name, if there is such a name.
        unnamed = index.set_names([None] * len(names))
        keys |= {name: Key(dimension, unnamed.get_level_values(k)) for k, name in levels}
    return keys, [whole]


def _is_numeric(column: pd.Series) -> bool:
    return column.infer_objects().dtype.kind in "biuf"


def _only_value(frame: pd.DataFrame, candidates: list[int]) -> list[int]:
    numeric = [k for k in candidates if len(candidates) == 1 or _is_numeric(frame.iloc[:, k])]
    if len(numeric) != 1:
        raise InputError(
            f"The values could be in any of {list(frame.columns[numeric or candidates])}. Give"
            " `value` one of them, or `across` a name for them all if the frame is wide."
        )
    return numeric


def _values(frame: pd.DataFrame) -> Array:
    if frame.empty:
        raise InputError("The frame holds no values.")
    single = all(dtype == np.float32 for dtype in frame.dtypes)
    values = np.empty(frame.shape, np.float32 if single else float)
    for k, (name, column) in enumerate(frame.items()):
        if not (_is_numeric(column.dropna()) or column.isna().all()):
            raise InputError(
                f"The column {name!r} does not hold real numbers. Convert it, make it the index,"
                " or name it in `axes`, `sample` or `ignore`."
            )
        numbers = column.to_numpy(float, na_value=np.nan)
        if not single and str(column.dtype).lower() == "float32":
            # pgl takes a float32 as its shortest decimal, so that -999.9 matches `missing`.
            numbers = numbers.astype(np.float32).astype(str).astype(float)
        values[:, k] = numbers
    return values


def _with_values(frame: pd.DataFrame, chosen: list[int], values: Array) -> pd.DataFrame:
    """A column of floats keeps its type, and so does any column whose values stay as they are."""
    columns = [column.reset_index(drop=True) for _, column in frame.items()]
    for k, new in zip(chosen, values.T, strict=True):
        old = columns[k]
        if new.dtype == bool:
            columns[k] = pd.Series(new)
        elif old.dtype.kind == "f":
            columns[k] = pd.Series(new).astype(old.dtype)
        elif not np.array_equal(old.to_numpy(float, na_value=np.nan), new):
            columns[k] = pd.Series(
                new, dtype=float if isinstance(old.dtype, np.dtype) else "Float64"
            )
    copy = pd.concat(columns, axis=1)
    copy.index, copy.columns, copy.attrs = (
        frame.index.copy(),
        frame.columns.copy(),
        dict(frame.attrs),
    )
    return copy
