"""Learns one sparse graph for each axis of your data, and fills its gaps.

A keyword is an option of the command `pgl`, with `_` for `-`. `pgl learn --help` lists them.
"""

from ._calls import denoise, impute, learn, neighbors
from ._launcher import ConvergenceWarning, DataWarning, InputError
from ._results import Graph, Restored, Result

__all__ = [
    "ConvergenceWarning",
    "DataWarning",
    "Graph",
    "InputError",
    "Restored",
    "Result",
    "denoise",
    "impute",
    "learn",
    "neighbors",
]
