"""Settles what the axes and the samples are, and how pgl gets the data."""

from pathlib import Path

import numpy as np
import pandas as pd

from . import _data, _frames
from ._data import Data, Given, Options, as_list
from ._handover import AsArray, AsTable, Role
from ._launcher import InputError
from ._options import NAME_AXES, as_options

_READING = ("across", "dims", "ignore", "shape", "value", "variable")


class Request:
    """One command on some data."""

    def __init__(self, command: str, given: Given, keywords: Options) -> None:
        self.command = command
        self.options = {name: value for name, value in keywords.items() if value is not None}
        for keyword in ("across", "axes", "dims", "ignore", "sample", *NAME_AXES):
            names = self.options.get(keyword)
            if isinstance(names, str):
                self.options[keyword] = [] if names == "none" else names.split(",")
        self.data = self._read(given)
        # A reader has taken out those that it knows.
        unused = [keyword for keyword in _READING if keyword in self.options]
        if unused:
            raise InputError(f"`{unused[0]}` does not apply to this {type(given).__name__}.")
        self.axes, samples = self._roles()
        kind = AsArray if self._is_array(samples) else AsTable
        self.handover = kind(self.data, self.axes, samples)

    def _is_array(self, samples: list[Role]) -> bool:
        """Only a table's labels are taken apart, combined and sorted by pgl."""
        roles = self.axes + samples
        keys = [self.data.keys[role.key] for role in roles]
        dimensions = [key.dimension for key in keys]
        times = [key.labels for key in keys if isinstance(key.labels, pd.DatetimeIndex)]
        shape = self.data.values.shape
        return (
            not (self.data.is_table or "aggregate" in self.options or len(samples) > 1)
            and not any(role.part for role in roles)
            and len(set(dimensions)) == len(dimensions)
            and all(k in dimensions or size == 1 for k, size in enumerate(shape))
            and ("given" in self.options or all(each.is_monotonic_increasing for each in times))
        )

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
        arguments.append("--verbose" if self.options.pop("verbose", False) else "--quiet")
        self.options.pop("quiet", None)
        for keyword, value in self.options.items():
            arguments += as_options(keyword, value, self.axes, self.handover.labels, folder)
        return arguments
