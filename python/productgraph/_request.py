"""Turns the caller's data and keywords into files and options."""

import os
from collections.abc import Hashable, Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from . import _data, _frames
from ._data import Data, Given, Options, as_list
from ._handover import AsArray, AsTable, Role
from ._labels import Labels, name_text
from ._launcher import InputError

_TAKE_AXES = ("counts", "opposites", "standardize")


class Request:
    """One command on some data."""

    def __init__(self, command: str, given: Given, keywords: Options) -> None:
        self.command = command
        self.options = {name: value for name, value in keywords.items() if value is not None}
        if isinstance(self.options.get("sample"), str) and self.options["sample"] == "none":
            self.options["sample"] = []
        self.data = self._read(given)
        self.axes, samples = self._roles()
        roles = self.axes + samples
        dimensions = [self.data.keys[role.key].dimension for role in roles]
        shape = self.data.values.shape
        is_array = (
            not (self.data.is_table or "aggregate" in self.options or len(samples) > 1)
            and not any(role.part for role in roles)
            and all(dimensions.count(k) == 1 or size == 1 for k, size in enumerate(shape))
        )
        self.handover = (AsArray if is_array else AsTable)(self.data, self.axes, samples)

    def _read(self, given: Given) -> Data:
        if "given" in self.options:
            return _frames.of_matrix(given, self.options)
        if isinstance(given, pd.DataFrame):
            return _frames.of_frame(given, self.options)
        if isinstance(given, pd.Series):
            return _frames.of_series(given, self.options)
        if hasattr(given, "obsm"):
            return _data.of_anndata(given, self.options)
        if hasattr(given, "get_axis_num"):
            return _data.of_xarray(given)
        if isinstance(given, list | tuple | np.ndarray) or hasattr(given, "tocsr"):
            return _data.of_array(given, self.options)
        raise TypeError(
            "The data must be a NumPy array, a SciPy sparse matrix, a pandas DataFrame or Series,"
            f" a DataArray or an AnnData, not {type(given).__module__}.{type(given).__name__}."
        )

    def _roles(self) -> tuple[list[Role], list[Role]]:
        """Returns the axes and the samples. The one that is not given takes what is left."""
        has_axes, has_samples = "axes" in self.options, "sample" in self.options
        axes = [self._role(each) for each in as_list(self.options.pop("axes", None))]
        samples = [self._role(each) for each in as_list(self.options.pop("sample", None))]
        used = [self.data.keys[role.key].dimension for role in axes + samples]
        left = [
            [Role(name) for name in names]
            for k, names in enumerate(self.data.defaults)
            if k not in used and self.data.values.shape[k] != 1
        ]
        first_is_samples = self.command == "learn" if self.data.is_table else len(left) > 2
        if not has_axes and not has_samples and first_is_samples and left:
            samples = left.pop(0)
        rest = [role for roles in left for role in roles]
        if not has_axes:
            axes = rest
        elif not has_samples:
            samples = rest
        if not axes:
            raise InputError("Nothing is left to get a graph. Give `axes`.")
        return axes, samples

    def _role(self, request: Given) -> Role:
        role = Role(*_frames.key_and_part(request, self.data.keys))
        if role.key not in self.data.keys:
            known = "" if self.data.is_table else f" There are {list(self.data.keys)}."
            raise InputError(f"There is no column, level or dimension {role.key!r}.{known}")
        return role

    def write(self, folder: Path) -> list[str]:
        """Writes the data into a folder, and returns the command's arguments."""
        layout = self.handover.write(folder)
        if "given" in self.options:
            layout = [f"--axes={self.axes[0].request}"]
        arguments = [self.command, str(folder), *layout]
        if not self.options.get("verbose"):
            arguments.append("--quiet")
        for keyword, value in self.options.items():
            arguments += self._options(keyword, value, folder)
        return list(dict.fromkeys(arguments))

    def _options(self, keyword: str, value: Given, folder: Path) -> list[str]:
        option = "--" + keyword.replace("_", "-")
        if isinstance(value, bool | np.bool_):
            return [option] if value else ["--no-rising"] if keyword == "rising" else []
        if keyword == "range" and not isinstance(value, str):
            value = ",".join("" if end is None else str(end) for end in as_list(value))
        if keyword in _TAKE_AXES:
            value = [name_text(name) for name in as_list(value)]
        elif keyword not in ("missing", "model", "plugins") and not isinstance(value, Mapping):
            value = self._per_axis(keyword, value)
        if not isinstance(value, Mapping):
            return [f"{option}={each}" for each in as_list(value)]
        return [
            f"{option}={name_text(axis)}={self._setting(keyword, axis, each, folder)}"
            for axis, each in value.items()
            if each is not None
        ]

    def _per_axis(self, keyword: str, value: Given) -> Given:
        values = [value] if isinstance(value, pd.DataFrame) else as_list(value)
        if len(values) == len(self.axes) and pd.api.types.is_list_like(value):
            return {axis.name: each for axis, each in zip(self.axes, values, strict=True)}
        if len(values) == 1 and not isinstance(value, pd.DataFrame):
            return values[0]
        names = [axis.name for axis in self.axes]
        raise InputError(f"`{keyword}` takes one value, or a list or a dict for the axes {names}.")

    def _setting(self, keyword: str, axis: Hashable, value: Given, folder: Path) -> str:
        """Returns an axis's value as text. A table of edges or of positions becomes a file."""
        if not isinstance(value, pd.DataFrame):
            return str(value)
        labels = self.handover.labels.get(axis, Labels(pd.Index([])))
        table = value.copy()
        ends = ["source", "target"] if "source" in table else table.columns[:2]
        for column in table.columns[:1] if keyword == "coords" else ends:
            table[column] = labels.encode(table[column])
        path = folder / f"{keyword}{len(os.listdir(folder))}.csv"
        table.to_csv(path, index=False)
        return str(path)
