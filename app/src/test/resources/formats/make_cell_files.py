"""Writes further forms of tenx.h5, and its counts as NumPy's. Run it in this folder."""

import anndata
import h5py
import numpy as np
import scipy.sparse

with h5py.File("tenx.h5") as new, h5py.File("tenx-v2.h5", "w") as old:
    matrix = new["matrix"]
    for name in "barcodes", "data", "indices", "indptr", "shape":
        old[f"hg19/{name}"] = matrix[name][:]
    old["hg19/genes"] = matrix["features/id"][:]
    old["hg19/gene_names"] = matrix["features/name"][:]
    parts = matrix["data"][:], matrix["indices"][:], matrix["indptr"][:]
    counts = scipy.sparse.csc_matrix(parts, shape=matrix["shape"][:]).T.toarray().astype("int16")
np.save("tenx.npy", counts)
anndata.AnnData(counts[:, :5], obsm={"X_pca": counts[:, 5:8] / 4}).write_h5ad("embedding.h5ad")
