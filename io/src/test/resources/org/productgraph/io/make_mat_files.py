"""Writes the .mat files beside this script with SciPy and h5py, in MATLAB's layouts."""
import os

import h5py
import numpy as np
import scipy.io
import scipy.sparse

os.chdir(os.path.dirname(os.path.abspath(__file__)))
x = np.arange(24.0).reshape((2, 3, 4), order="F")
graph = scipy.sparse.csc_matrix([[0, 1, 0], [1, 0, 1], [0, 1, 0]], dtype=float)
variables = {"notes": {"text": "a struct"}, "plain": x, "graph": graph}
scipy.io.savemat("v5.mat", variables)
scipy.io.savemat("v7.mat", variables, do_compression=True)


def typed(node, kind):
    node.attrs["MATLAB_class"] = np.bytes_(kind)
    return node


with h5py.File("v73.mat", "w", userblock_size=512) as f:
    typed(f.create_dataset("plain", data=x.T), "double")
    typed(f.create_dataset("chunked", data=x.T, chunks=(3, 2, 2), compression="gzip"), "double")
    typed(f.create_dataset("bytes", data=x.T.astype("u1"), chunks=(4, 3, 1)), "uint8")
    typed(f.create_group("notes"), "struct")
    sparse = typed(f.create_group("graph"), "double")
    sparse.attrs["MATLAB_sparse"] = np.uint64(3)
    sparse["data"], sparse["ir"], sparse["jc"] = graph.data, graph.indices.astype("u8"), graph.indptr.astype("u8")
with open("v73.mat", "r+b") as f:
    f.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")
