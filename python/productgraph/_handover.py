"""Writes the data for pgl, as an array or as a long table, and reads the values that come back."""

import json
import re
from collections.abc import Hashable
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse

from ._data import Array, Data, dense
from ._labels import Labels, name_text
from ._launcher import InputError

_LABEL_OR_LINES = re.compile(r"(?<!\w)'.*?'(?!\w)|\b[Ll]ines? \d+(,\d{3})*( and \d+(,\d{3})*)?")


class Role(NamedTuple):
    """A key, or a part or a step of its times, that serves as an axis or as samples."""

    key: Hashable
    part: str = ""

    @property
    def name(self) -> Hashable:
        return self.part if self.part.isalpha() else self.key

    @property
    def request(self) -> str:
        return name_text(self.key) + (f":{self.part}" if self.part else "")


def read_csv(path: Path, texts: list[str]) -> pd.DataFrame:
    """Reads a table of a result, with exact numbers, and with some columns left as text."""
    return pd.read_csv(path, converters=dict.fromkeys(texts, str), float_precision="round_trip")


def _describe(path: Path, labels: dict[Hashable, Labels], value: str = "") -> None:
    keys = [{"name": name_text(name), "labels": each.texts} for name, each in labels.items()]
    path.write_text(json.dumps({"keys": keys, "value": value}))


class AsArray:
    """Data with one key for each dimension. pgl gets the samples first, and then the axes."""

    def __init__(self, data: Data, axes: list[Role], samples: list[Role]) -> None:
        self.data, self.samples = data, samples
        keys = {role.key: data.keys[role.key] for role in samples + axes}
        self.labels = {name: Labels(key.labels) for name, key in keys.items()}
        self.order = [key.dimension for key in keys.values()]
        # The other dimensions have length 1.
        self.order += [k for k in range(data.values.ndim) if k not in self.order]

    def write(self, folder: Path) -> list[str]:
        """Returns the options that read what it wrote."""
        _describe(folder / "productgraph-array.json", self.labels)
        values = self.data.values
        if scipy.sparse.issparse(values) and len(self.labels) == 2:
            rows = scipy.sparse.csr_matrix(values if self.order == [0, 1] else values.T)
            scipy.sparse.save_npz(folder / "values.npz", rows, compressed=False)
        else:
            shape = [len(labels.index) for labels in self.labels.values()]
            arranged = dense(values).transpose(self.order).reshape(shape)
            np.save(folder / "values.npy", np.ascontiguousarray(arranged))
        return [f"--sample={self.samples[0].request if self.samples else 'none'}"]

    def reword(self, message: str) -> str:
        return message

    def read(self, out: Path) -> tuple[dict[str, Array], pd.DataFrame | None]:
        """Returns the values, and any bounds and marks, in the shape of the data."""
        with scipy.io.netcdf_file(out / "completed.nc", mmap=False) as file:
            variables = dict(file.variables)
        main = next(each for each in variables.values() if hasattr(each, "ancillary_variables"))
        # A name gets an underscore if a dimension has it too.
        others = {name.rstrip("_"): name for name in main.ancillary_variables.decode().split()}
        found = {"values": main} | {kind: variables[name] for kind, name in others.items()}
        shape = [self.data.values.shape[k] for k in self.order]
        back = np.argsort(self.order)
        return {
            kind: variable.data.astype(float).reshape(shape).transpose(back)
            for kind, variable in found.items()
        }, None


class AsTable:
    """Any data, with a row for each of its values."""

    def __init__(self, data: Data, axes: list[Role], samples: list[Role]) -> None:
        self.data, self.axes, self.samples = data, axes, samples
        self.labels: dict[Hashable, Labels] = {}
        self.codes: dict[Hashable, Array] = {}
        for name in dict.fromkeys(role.key for role in axes + samples):
            codes, distinct = data.keys[name].labels.factorize()
            if (codes < 0).any():
                raise InputError(f"{name!r} has no label at position {codes.argmin()}.")
            self.labels[name], self.codes[name] = Labels(distinct), codes
        self.value = name_text(data.value_name)
        while self.value.lower() in [name_text(name).lower() for name in self.labels]:
            self.value += "#"

    def write(self, folder: Path) -> list[str]:
        """Returns the options that read what it wrote."""
        _describe(folder / "productgraph-table.json", self.labels, self.value)
        values = dense(self.data.values)
        table = np.empty((*values.shape, len(self.codes)), np.int32)
        for column, (name, codes) in enumerate(self.codes.items()):
            np.moveaxis(table[..., column], self.data.keys[name].dimension, -1)[:] = codes
        np.save(folder / "codes.npy", table)
        np.save(folder / "values.npy", values.ravel())
        options = [f"--axes={role.request}" for role in self.axes]
        options += [f"--sample={role.request}" for role in self.samples]
        return [*options, f"--value={self.value}"]

    def reword(self, message: str) -> str:
        """Gives the caller's rows, from 0, for the lines of the table, whose header is line 1."""
        width = int(np.prod(self.data.values.shape[1:]))

        def rows(lines: re.Match[str]) -> str:
            if lines[0].startswith("'"):
                return lines[0]
            named = lines[0].replace("Line", "Row").replace("line", "row").replace(",", "")
            return re.sub(r"\d+", lambda line: str((int(line[0]) - 2) // width), named)

        message = message.replace(", on line 1,", "").replace(", column 'value')", ")")
        return _LABEL_OR_LINES.sub(rows, message)

    def read(self, out: Path) -> tuple[dict[str, Array], pd.DataFrame | None]:
        """Returns the values, and any bounds and marks, in the shape of the data; and new rows."""
        path, keys = out / "completed.csv", len(self.labels)
        header = list(pd.read_csv(path, nrows=0).columns)
        table = read_csv(path, header[:keys])
        # A name gets an underscore if the table has it too.
        kinds = {"values": header[keys]} | {name.rstrip("_"): name for name in header[keys + 1 :]}
        shape = self.data.values.shape
        own, new = table[: np.prod(shape)], table[np.prod(shape) :]
        arrays = {kind: own[name].to_numpy(float).reshape(shape) for kind, name in kinds.items()}
        if new.empty:
            return arrays, None
        added = {
            name: labels.decode(new[column])
            for column, (name, labels) in zip(header, self.labels.items(), strict=False)
        }
        added[self.data.value_name] = new[kinds["values"]].to_numpy(float)
        bounds = [kinds[bound] for bound in ("lower", "upper") if bound in kinds]
        return arrays, pd.DataFrame(added | {name: new[name].to_numpy(float) for name in bounds})
