import importlib.metadata
import os
import signal
import subprocess
import sys
import tempfile
import time
import warnings

import numpy as np
import productgraph as pg
import pytest

pytestmark = pytest.mark.filterwarnings("ignore::productgraph.DataWarning")


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    folder = tmp_path / "with space"
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


def test_a_result_has_its_report_and_leaves_no_files(wide, temporary):
    result = pg.learn(wide)
    assert result.summary["version"] == importlib.metadata.version("productgraph")
    assert result.converged
    assert "-north" in result.report
    assert result._repr_html_().startswith("<iframe")
    assert "station" in repr(result)
    assert str(temporary) not in repr(result) + result.report
    assert not list(temporary.iterdir())


def test_out_keeps_the_folder(wide, tmp_path):
    result = pg.learn(wide, out=tmp_path / "kept", no_report=True)
    assert (tmp_path / "kept" / "station.edges.csv").exists()
    assert result._repr_html_() is None


@pytest.mark.parametrize(
    "options, message",
    [
        ({"max_iteration": 3}, r"keyword: `max_iteration`. Did you mean `max_iterations`.$"),
        ({"report": False}, "keyword: `report`"),
        ({"dims": ["a"]}, "^`dims` does not apply"),
        ({"forbid": {"station": [("NA", "007")]}}, "`forbid` takes one value, a path or"),
        ({"seed": "x"}, "keyword `seed`"),
        ({"degree": "many"}, "^`degree` must be a number"),
        ({"degree": [1, 2]}, "^`degree` takes one value"),
        ({"degree": {"site": 2}}, "^`degree` names the axis 'site'"),
        ({"log": True, "log1p": True}, "^Give `log` or `log1p`"),
        ({"sample": []}, r'^Rows 0 and 1 are duplicates.*`sample`.*aggregate="mean"'),
        ({"axes": ["staton"]}, "^There is no column, level or dimension 'staton'"),
        ({"value": "pm10"}, "^There is no column 'pm10'"),
    ],
)
def test_a_refusal_names_the_keyword(long, temporary, options, message):
    with pytest.raises(pg.InputError, match=message) as refusal:
        pg.learn(long, **{"axes": ["station"], "sample": "time", **options})
    assert "--" not in str(refusal.value)
    assert not list(temporary.iterdir())


def test_data_that_could_be_misread_is_refused(long, wide):
    roles = {"axes": "station", "sample": "time"}
    for data, options, message in [
        (long, {}, "'time' does not hold real numbers"),
        (long.assign(other=1), roles, "Give `value` one of them"),
        (long.assign(station=long["station"].mask(long.index == 5)), roles, "at position 5"),
        (wide * 1j, {}, "real numbers"),
        (wide.to_numpy().astype(str), {}, "real numbers"),
        (wide.corr().set_axis(list("abcdef")), {"given": "correlation"}, "different labels"),
        (wide[:0], {}, "no values"),
        (wide.replace(wide.iloc[9, 2], np.inf), {}, "row 9.*is infinite"),
    ]:
        with pytest.raises(pg.InputError, match=message):
            pg.learn(data, **options)
    with pytest.raises(TypeError, match="not builtins.str"):
        pg.learn("air.csv")


def test_warnings_are_pythons_and_point_to_the_call(wide):
    with pytest.warns(pg.DataWarning, match='method="auto"') as caught:
        pg.learn(wide + [0, 50, 100, 0, 50, 100], degree=1)
    assert {warning.filename for warning in caught} == {__file__}


def test_a_failure_to_converge_is_told(wide):
    with pytest.warns(pg.ConvergenceWarning, match="max_iterations"):
        result = pg.learn(wide, regularizer="log-degree", degree=3, max_iterations=1)
    assert not result.converged


def test_sound_data_gives_no_warning(cube):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert pg.learn(cube).converged


@pytest.mark.parametrize("version", [None, "1.8.0_392", "11.0.2"])
def test_an_absent_or_old_java_is_named(cube, tmp_path, monkeypatch, version):
    if version:
        java = tmp_path / "bin" / "java"
        java.parent.mkdir()
        java.write_text(f"#!/bin/sh\necho 'openjdk version \"{version}\"' >&2\nexit 1\n")
        java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    monkeypatch.setenv("PGL_CACHE", str(tmp_path))
    with pytest.raises(RuntimeError, match=f"needs Java 17.*{version or 'could not be run'}"):
        pg.learn(cube)


def test_an_interrupt_ends_java_and_removes_the_files(temporary):
    script = (
        "import numpy, productgraph, signal\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "productgraph.learn(numpy.random.rand(900, 900), stability=10**4)"
    )
    environment = {**os.environ, "TMPDIR": str(temporary)}

    def java_runs():
        return subprocess.run(["pgrep", "-f", f"Main learn {temporary}"]).returncode == 0

    with subprocess.Popen([sys.executable, "-c", script], env=environment) as python:
        while python.poll() is None and not java_runs():
            time.sleep(0.05)
        assert list(temporary.glob("*/*/values.npy"))
        python.send_signal(signal.SIGINT)
    assert not list(temporary.iterdir())
    assert not java_runs()
