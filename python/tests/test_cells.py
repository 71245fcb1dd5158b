import numpy as np
import productgraph as pg
import pytest
import scipy.sparse

anndata = pytest.importorskip("anndata")
pytestmark = pytest.mark.filterwarnings("ignore::productgraph.DataWarning")

KINDS = np.arange(90) % 3


@pytest.fixture
def cells():
    random = np.random.default_rng(0)
    rates = random.gamma(0.5, 4, (3, 80))[KINDS] * random.uniform(0.5, 2, (90, 1))
    adata = anndata.AnnData(scipy.sparse.csr_matrix(random.poisson(rates).astype(np.float32)))
    adata.obs_names = [f"-cell{k}" for k in range(90)]
    adata.obsm["X_pca"] = 9 * np.eye(5)[KINDS] + random.normal(size=(90, 5))
    return adata


@pytest.mark.parametrize("options", [{"counts": "cell"}, {"variable": "obsm.X_pca"}])
def test_neighbors_links_cells_of_one_kind(cells, options, tmp_path):
    counts = cells.X.toarray()
    pg.neighbors(cells, **options)
    weights = cells.obsp[cells.uns["neighbors"]["connectivities_key"]]
    rows, columns = weights.nonzero()
    assert set(rows) == set(range(90))
    assert (KINDS[rows] == KINDS[columns]).all()
    assert (weights != weights.T).nnz == 0
    np.testing.assert_array_equal(cells.X.toarray(), counts)
    cells.write_h5ad(tmp_path / "cells.h5ad")


def test_learn_leaves_the_data_as_it_is(cells):
    result = pg.learn(cells, log1p=True)
    assert list(result["cell"].nodes["id"]) == list(cells.obs_names)
    assert list(result["gene"].nodes["id"]) == list(cells.var_names)
    assert not cells.obsp and not cells.uns


def test_a_layer_is_filled_in_a_copy(cells):
    layer = cells.X.toarray()
    layer[4, 7] = np.nan
    cells.layers["read"] = layer
    filled = pg.impute(cells, variable="layers.read", model="graph").values
    assert np.isfinite(filled.layers["read"]).all()
    assert np.isnan(cells.layers["read"][4, 7])
    assert scipy.sparse.issparse(filled.X)


def test_an_absent_variable_is_refused(cells):
    with pytest.raises(pg.InputError, match=r"`variable` one of \['obsm.X_pca', 'X'\]"):
        pg.neighbors(cells, variable="obsm.X_umap")
    assert not cells.obsp


def test_the_zeros_of_one_kind_of_cell_are_no_fault():
    counts = np.random.default_rng(0).poisson(20, (90, 12)).astype(np.float32)
    counts[:30, 0] = 0
    assert pg.denoise(anndata.AnnData(counts)).suspect is None
