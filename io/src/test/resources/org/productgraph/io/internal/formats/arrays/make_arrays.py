"""Writes the MATLAB files and NumPy archives beside this script with SciPy and NumPy."""
import os

import numpy as np
import scipy.io
import scipy.sparse

os.chdir(os.path.dirname(os.path.abspath(__file__)))
matrix = np.array([[0, 1, 0, 0, 2, 0], [3, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0], [0, 4, 5, 0, 0, 6.5]])
sparse = scipy.sparse.csr_matrix(matrix)

variables = {
    "coords": np.ones((2, 2)),
    "data": {
        "name": "text",
        "X": matrix,
        "inner": {"cells": np.array([1, "a"], dtype=object), "Y": matrix.astype("f4")},
        "sparse": sparse,
        "mask": sparse > 0,
    },
    "runs": np.array([(1,), (2,)], dtype=[("a", "f8")]),
    "z": matrix * 1j,
    "counts": {"big": np.array([[2**63 + 2048, 1]], "u8"), "small": np.array([[-3, 4]], "i1")},
}
scipy.io.savemat("structs5.mat", variables)
scipy.io.savemat("structs7.mat", variables, do_compression=True)
scipy.io.savemat("version4.mat", {"X": matrix}, format="4")

for name in "csr", "csc", "dia":
    scipy.sparse.save_npz(name, sparse.asformat(name))
scipy.sparse.save_npz("bsr", sparse.tobsr((2, 3)))
# Out of order, and with the last entry in two parts.
row, col = [3, 0, 3, 1, 3, 0, 3], [5, 4, 2, 0, 1, 1, 5]
data = np.array([6, 2, 5, 3, 4, 1, 0.5], "f4")
scipy.sparse.save_npz("coo", scipy.sparse.coo_matrix((data, (row, col)), (4, 6)), compressed=False)
np.savez("coords", format="coo", shape=(4, 6), data=data, coords=(row, col), _is_array=True)
np.savez_compressed(
    "mixed", z=matrix * 1j, names=["a", "b"], records=np.zeros(2, [("a", "f8")]), X=matrix.astype("f4")
)
