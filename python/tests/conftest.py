"""The tests run against the installed package, as `.ci/package` runs them."""

import numpy as np
import pandas as pd
import pytest


@pytest.fixture
def wide():
    """Six days of hourly readings across a clock change. Stations 0 to 2 and 3 to 5 are alike."""
    random = np.random.default_rng(1)
    groups = random.normal(size=(144, 2)).cumsum(axis=0)
    values = groups.repeat(3, axis=1) + 0.2 * random.normal(size=(144, 6))
    times = pd.date_range("2024-11-01", periods=144, freq="60min", tz="America/New_York")
    stations = pd.Index(["007", "NA", "-north", "=A1", "'s-Bosch", "a, b"], name="station")
    return pd.DataFrame(values, times.rename("time"), stations)


@pytest.fixture
def gappy(wide):
    return wide.mask(np.random.default_rng(2).random(wide.shape) < 0.1)


@pytest.fixture
def long(gappy):
    return gappy.reset_index().melt("time", value_name="pm25")


@pytest.fixture
def cube():
    return np.random.default_rng(3).normal(size=(30, 6, 5)).cumsum(axis=1).cumsum(axis=2)
