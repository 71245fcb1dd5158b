"""Writes keywords as the options of the command."""

import os
from collections.abc import Hashable, Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from ._data import Given, as_list
from ._handover import Role
from ._labels import Labels, name_text
from ._launcher import InputError

NAME_AXES = ("counts", "opposites", "standardize")
_REPEATED = ("missing", "model", "plugins")


def as_options(
    keyword: str, value: Given, axes: list[Role], labels: dict[Hashable, Labels], folder: Path
) -> list[str]:
    """Returns the options for one keyword. Any file that they name is written into the folder."""
    option = "--" + keyword.replace("_", "-")
    names = [axis.name for axis in axes]
    is_switch = isinstance(value, bool | np.bool_)
    if keyword == "rising" and is_switch:
        return [option if value else "--no-rising"]
    if keyword == "range" and not isinstance(value, str):
        value = ",".join("" if end is None else str(end) for end in as_list(value))
    if keyword in NAME_AXES:
        chosen = dict.fromkeys(names, value) if is_switch else value
        if isinstance(chosen, Mapping):
            chosen = [name for name in chosen if chosen[name]]
        return [f"{option}={name_text(name)}" for name in as_list(chosen)]
    if keyword in _REPEATED or not pd.api.types.is_list_like(value):
        return [f"{option}={each}" for each in as_list(value)]
    options = []
    for name, each in _by_axis(keyword, value, axes).items():
        if isinstance(each, pd.DataFrame):
            each = _as_file(keyword, each, labels.get(name, Labels(pd.Index([]))), folder)
        elif pd.api.types.is_list_like(each):
            raise InputError(f"For an axis, `{keyword}` takes one value, a path or a DataFrame.")
        if each is not None:
            options.append(f"{option}={name_text(name)}={each}")
    return options


def _by_axis(keyword: str, value: Given, axes: list[Role]) -> dict[Hashable, Given]:
    names = [axis.name for axis in axes]
    if isinstance(value, Mapping | pd.Series):
        parts: dict[Hashable, Hashable] = {axis.request: axis.name for axis in axes}
        return {parts.get(name, name): each for name, each in value.items()}
    values = [value] if isinstance(value, pd.DataFrame) else list(value)
    if len(values) != len(names):
        raise InputError(f"`{keyword}` takes one value, or a list or a dict for the axes {names}.")
    return dict(zip(names, values, strict=True))


def _as_file(keyword: str, frame: pd.DataFrame, labels: Labels, folder: Path) -> Path:
    """Writes a table of positions or of edges, with the nodes as pgl knows them."""
    if keyword == "coords":
        labelled = frame.index.isin(labels.index).any() and len(frame.columns) == 2
        table = frame.reset_index() if labelled else frame.copy()
        ends = list(table.columns[:1])
    else:
        table, ends = frame.copy(), ["source", "target"]
        if not set(ends) <= set(table.columns):
            if len(table.columns) not in (2, 3):
                raise InputError(f"`{keyword}` takes edges, with the columns source and target.")
            table.columns = [*ends, "weight"][: len(table.columns)]
    for column in ends:
        table[column] = labels.encode(table[column])
    path = folder / f"{keyword}{len(os.listdir(folder))}.csv"
    table.to_csv(path, index=False)
    return path
