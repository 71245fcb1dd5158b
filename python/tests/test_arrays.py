import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import productgraph as pg
import pytest
import scipy.io
import scipy.sparse
import xarray as xr

pytestmark = pytest.mark.filterwarnings("ignore::productgraph.DataWarning")


def assert_same(graph, expected):
    assert expected.adjacency.nnz > 0
    np.testing.assert_allclose(graph.adjacency.toarray(), expected.adjacency.toarray(), atol=1e-7)


def test_an_array_gives_what_the_command_gives(cube, tmp_path):
    np.save(tmp_path / "cube.npy", cube)
    command = [Path(sys.executable).with_name("pgl"), "learn", "cube.npy", "--degree", "2,3"]
    subprocess.run(command, cwd=tmp_path, check=True)
    result = pg.learn(np.asfortranarray(cube), degree=[2, 3])
    for axis, size in ("axis1", 6), ("axis2", 5):
        expected = scipy.io.mmread(tmp_path / "pgl-result" / f"{axis}.laplacian.mtx").toarray()
        np.testing.assert_allclose(result[axis].laplacian.toarray(), expected, atol=1e-12)
        assert list(result[axis].nodes["id"]) == list(range(size))


def test_dimensions_are_named_in_several_ways(cube):
    expected = pg.learn(cube)["axis2"]
    assert_same(pg.learn(cube.T, dims=["b", "a", "run"], sample="run")["b"], expected)
    assert_same(pg.learn(cube.T, sample=np.int64(2))[0], expected)
    assert_same(pg.learn(cube, axes=["a", "b"])["b"], expected)
    assert_same(pg.learn(cube.ravel(), shape=cube.shape, dims=["a", "b"])["b"], expected)
    assert list(pg.learn(cube, sample="none").graphs) == ["axis1", "axis2", "axis3"]


def test_sparse_and_dense_agree(cube):
    matrix = cube.reshape(36, 25).clip(min=0)
    expected = pg.learn(matrix, axes="node", sample="run")["node"]
    sparse = scipy.sparse.coo_matrix(matrix.T)
    assert_same(pg.learn(sparse, dims=["node", "run"], axes="node")["node"], expected)


def test_a_masked_array_is_filled_in_its_own_precision(cube):
    gaps = np.random.default_rng(0).random(cube.shape) < 0.1
    masked = np.ma.masked_array(np.where(gaps, 1e6, cube), gaps, dtype=np.float32)
    filled = pg.impute(masked, model="graph").values
    assert (type(filled), filled.dtype, filled.mask.any()) == (type(masked), np.float32, False)
    np.testing.assert_array_equal(filled[~gaps], masked[~gaps])
    assert np.abs(filled - cube)[gaps].mean() < 1


def test_noise_is_removed(cube):
    noisy = cube + np.random.default_rng(0).normal(size=cube.shape)
    clean = pg.denoise(noisy, noise=1).values
    assert np.mean((clean - cube) ** 2) < 0.7 * np.mean((noisy - cube) ** 2)


def test_a_data_array_keeps_its_coordinates(cube):
    coords = {"lower": [9.5, 8, 7, 6, 5, 4], "values": ["007", "NA", "-n", "=A1", "é"]}
    whole = xr.DataArray(cube, coords, ["run", "lower", "values"], "t", {"units": "K"})
    whole = whole.expand_dims(level=[850]).transpose("values", "level", "run", "lower")
    array = whole.where(np.random.default_rng(0).random(whole.shape) > 0.1)
    filled = pg.impute(array, axes=["lower", "values"], interval=0.9, model="graph")
    for each in filled.values, filled.lower, filled.upper:
        assert each.notnull().all()
        xr.testing.assert_identical(each.where(array.notnull()), array)
    assert abs(filled.values - whole).max() < 4
    assert (filled.upper - filled.lower).max() > 0
    assert list(filled["values"].nodes["id"]) == coords["values"]


def test_a_data_array_has_parts_of_dates_and_further_coordinates(wide):
    times = pd.date_range("2024-01-01", periods=144, freq="60min")
    coords = {"time": times, "name": ("site", list(wide.columns))}
    array = xr.DataArray(wide.to_numpy().T, coords, ["site", "time"])
    result = pg.learn(array, axes=["name", "time:hour"], sample="time:date")
    expected = pg.learn(wide.to_numpy().reshape(6, 24, 6))
    assert_same(result["name"], expected["axis2"])
    assert_same(result["hour"], expected["axis1"])
    assert list(result["name"].nodes["id"]) == list(wide.columns)


def test_the_times_of_a_data_array_are_sorted(gappy):
    array = xr.DataArray(gappy.tz_convert(None))
    shuffled = array.isel(time=np.random.default_rng(0).permutation(144))
    filled = pg.impute(shuffled, model="graph").values
    xr.testing.assert_allclose(filled.sortby("time"), pg.impute(array, model="graph").values)
