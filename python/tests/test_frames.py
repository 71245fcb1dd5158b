import datetime

import numpy as np
import pandas as pd
import productgraph as pg
import pytest
from pandas.testing import assert_frame_equal, assert_index_equal, assert_series_equal

pytestmark = pytest.mark.filterwarnings("ignore::productgraph.DataWarning")


def clusters(graph):
    return {frozenset(nodes["id"]) for _, nodes in graph.nodes.groupby("component")}


def test_a_long_frame_gives_graphs_with_its_labels(long, wide):
    before = long.copy()
    result = pg.learn(
        long, axes=["station"], sample="time", method="auto", components={"station": 2}
    )
    graph = result["station"]
    assert clusters(graph) == {frozenset(wide.columns[:3]), frozenset(wide.columns[3:])}
    weights = pd.DataFrame(graph.adjacency.toarray(), graph.nodes.index, graph.nodes.index)
    assert graph.adjacency.nnz == 2 * len(graph.edges) > 0
    network = graph.to_networkx()
    assert list(network) == list(wide.columns)
    for edge in graph.edges.itertuples():
        assert weights.loc[edge.source, edge.target] == edge.weight
        assert network[edge.target][edge.source]["weight"] == edge.weight
    np.testing.assert_allclose(graph.laplacian.diagonal(), graph.nodes["degree"])
    np.testing.assert_allclose(graph.laplacian.sum(axis=1), 0, atol=1e-12)
    assert_frame_equal(long, before)


def test_every_layout_gives_one_graph(gappy, long):
    expected = pg.learn(gappy, degree=2)["station"].edges
    unnamed = gappy.rename_axis(index=None, columns=None)
    roles = {"axes": "station", "sample": "time"}
    for data, options in [
        (long.assign(other=1.0), {**roles, "value": "pm25"}),
        (long.set_index(["time", "station"])["pm25"], roles),
        (gappy.reset_index().assign(note="x"), {**roles, "ignore": ["note"]}),
        (unnamed, roles),
        (unnamed[::-1], {"across": "station"}),
    ]:
        assert_frame_equal(pg.learn(data, degree=2, **options)["station"].edges, expected)


@pytest.mark.parametrize(
    "labels",
    [
        pd.Index([7, "7", " 7", "", "two\nlines", "Zürich"], dtype=object),
        pd.Index([0.1, 1e-9, 2.5, -3.0, 1e22, 7.0]),
        pd.Index([2**62 + k for k in range(6)]),
        pd.MultiIndex.from_product([["a", "=b"], [1, 2, 3]]),
        pd.date_range("2024-10-26 23:00", periods=6, freq="60min", tz="Europe/Berlin"),
        pd.period_range("2024-01", periods=6, freq="M"),
        pd.to_timedelta(range(6), unit="m"),
        pd.CategoricalIndex(list("fedcba"), ordered=True),
        pd.interval_range(0, 6),
    ],
    ids=lambda labels: str(labels.dtype),
)
def test_labels_come_back_as_they_were(wide, labels):
    graph = pg.learn(wide.set_axis(labels, axis=1), components=2, degree=2)["series"]
    assert clusters(graph) == {frozenset(labels[:3]), frozenset(labels[3:])}
    assert graph.nodes["id"].dtype == graph.edges["source"].dtype == labels.dtype
    assert set(graph.edges["source"]) | set(graph.edges["target"]) == set(labels)


def test_levels_of_the_columns_can_be_axes(wide):
    wide.columns = pd.MultiIndex.from_product([["a", "b"], [5, 6, 7]], names=["x:y", 0])
    result = pg.learn(wide, axes=["x:y", 0], degree={"x:y": 1, 0: 2})
    assert list(result["x:y"].nodes["id"]) == ["a", "b"]
    assert list(result[0].nodes["id"]) == [5, 6, 7]


def test_parts_and_steps_of_times_are_in_the_callers_zone(long, wide):
    result = pg.learn(long, axes=["station", "time:hour", "time:date"], aggregate="mean")
    assert list(result["hour"].nodes["id"]) == list(range(24))
    assert list(result["date"].nodes["id"]) == [datetime.date(2024, 11, d) for d in range(1, 7)]
    long["time"] += pd.to_timedelta(long.index % 5 - 2, unit="s")
    times = pg.learn(long, axes=["time:1h"], sample="station")["time"].nodes["id"]
    assert list(times) == list(wide.index)
    assert str(times.dt.tz) == "America/New_York"


def test_a_wide_frame_is_filled_within_its_bounds(gappy, wide):
    gappy = gappy.astype({"NA": "float32", "007": "Float64"}).sample(frac=1, random_state=0)
    before, gaps = gappy.copy(), gappy.isna()
    filled = pg.impute(gappy, interval=0.9)
    assert_frame_equal(gappy, before)
    for frame in filled.values, filled.lower, filled.upper:
        assert frame.notna().all(axis=None)
        assert_frame_equal(frame.mask(gaps), gappy, check_exact=True)
    errors = (filled.values - wide.loc[gappy.index]).to_numpy(float)[gaps.to_numpy()]
    assert np.abs(errors).mean() < 0.3
    assert ((filled.lower <= filled.values) & (filled.values <= filled.upper)).all(axis=None)
    assert_index_equal(filled["time"].nodes.index, wide.index.rename(None))
    assert filled.validation["MAE"].iloc[0] < 0.4
    assert filled.added is None
    filled.values.index.name = "other"
    assert gappy.index.name == "time"


def test_a_long_frame_keeps_its_rows_and_absent_ones_come_apart(long):
    present = long.drop([3, 200]).rename(columns={"pm25": "lower"}).assign(note="kept")
    with pytest.warns(pg.DataWarning, match="lacks 2 rows"):
        filled = pg.impute(present, axes=["station", "time"], interval=0.8)
    assert filled.values["lower"].notna().all()
    assert_frame_equal(filled.values.mask(present.isna()), present, check_exact=True)
    absent = long.loc[[3, 200], ["station", "time"]].reset_index(drop=True)
    assert_frame_equal(filled.added[["station", "time"]], absent)


def test_a_series_is_filled_within_a_range(gappy):
    series = gappy["NA"].clip(upper=-1).rename(None)
    filled = pg.impute(series, range=(None, -1), rising=False)
    assert filled.values.max() == -1
    assert filled.lower is None
    assert_series_equal(filled.values.mask(series.isna()), series, check_exact=True)


@pytest.mark.parametrize("types", ["float32", {"NA": "float32"}])
def test_a_marker_matches_in_single_precision(wide, types):
    wide.iloc[50, 1] = -999.9
    filled = pg.impute(wide.astype(types), missing=-999.9, model="graph")
    assert abs(filled.values.iloc[50, 1] - wide.iloc[50, 0]) < 1


def test_whole_numbers_become_floats_only_where_they_change(wide):
    counts = (wide * 100).round().astype(int).astype({"NA": "Int64"})
    counts.iloc[5, 1] = pd.NA
    filled = pg.impute(counts, model="graph").values
    assert [str(dtype) for dtype in filled.dtypes[:2]] == ["int64", "Float64"]


def test_a_glitch_is_marked(gappy):
    gappy.iloc[70, 2] = 5000
    with pytest.warns(pg.DataWarning, match="'Bus line 7'"):
        suspect = pg.impute(gappy.rename(columns={"-north": "Bus line 7"}), model="graph").suspect
    assert np.argwhere(suspect.to_numpy()).tolist() == [[70, 2]]


def test_frames_give_known_graphs_and_positions(wide):
    edges = pg.learn(wide, degree=2)["station"].edges
    places = pd.DataFrame({"x": range(6), "y": range(6)}, wide.columns)
    other = pg.learn(wide, degree=2, forbid={"station": edges}, coords={"station": places})
    assert len(other["station"].edges) > 0
    assert other["station"].edges.merge(edges, on=["source", "target"]).empty
    fixed = pg.learn(wide, axes=["station", "time"], fix=[edges, "chain"])
    assert_frame_equal(fixed["station"].edges, edges)


def test_a_header_of_numbers_is_no_edge(wide):
    graph = pg.learn(pd.DataFrame(wide.to_numpy()), fix=pd.DataFrame([(2, 3), (3, 4)]))["series"]
    assert graph.edges[["source", "target"]].to_numpy().tolist() == [[2, 3], [3, 4]]


def test_values_reach_the_axes_that_they_name(long):
    result = pg.learn(
        long,
        axes="station,time:hour",
        sample="time:date",
        aggregate="mean",
        degree=pd.Series({"time:hour": 4, "station": 2}),
        opposites={"station": True, "hour": False},
        log=False,
    )
    assert [len(result[axis].edges) for axis in result] == [6, 48]
    assert ["sign" in result[axis].edges for axis in result] == [True, False]


def test_a_given_matrix_is_matched_by_label(wide):
    expected = pg.learn(wide, distance="correlation", degree=2)["station"]
    graph = pg.learn(wide.corr()[::-1], given="correlation", degree=2)["node"]
    assert list(graph.nodes["id"]) == list(wide.columns)
    np.testing.assert_allclose(graph.adjacency.toarray(), expected.adjacency.toarray(), atol=1e-6)
