"""Writes, into the current folder, the files that stand for a reader's own in the manual and in --help."""
import os
import subprocess
import zipfile
from pathlib import Path

import anndata
import h5py
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse

RANDOM = np.random.default_rng(0)


def pgl(arguments):
    subprocess.run(["pgl", *arguments.split(), "--no-report"], check=True, stdout=subprocess.DEVNULL)


def write_tables():
    pgl("demo --out source")
    air = pd.read_csv("source/air.csv", parse_dates=["time"])
    hourly = air[air.time < "2024-03-11"]
    hourly.to_csv("hourly.csv", index=False)
    hourly.rename(columns={"station": "sensor"}).to_csv("sensors.csv", index=False)
    wide = hourly.pivot(index="time", columns="station", values="pm25")
    wide.to_csv("wide.csv")
    wide.to_excel("wide.xlsx")
    for k, station in enumerate(wide.columns[:4]):
        site = pd.DataFrame({"day": wide.index.day, "hour": wide.index.hour, "pm25": wide[station]})
        site.to_csv(f"site{k}.csv", index=False)

    daily = air.groupby(["station", air.time.dt.normalize().rename("date")]).pm25.mean().reset_index()
    daily.rename(columns={"date": "day"}).to_csv("daily.csv", index=False)
    daily.assign(month=daily.date.dt.month, day=daily.date.dt.day).to_csv("pm25.csv", index=False)

    countries = pd.DataFrame(RANDOM.normal(size=(12, 30)).cumsum(axis=1), columns=range(1990, 2020))
    countries.insert(0, "code", [f"C{k}" for k in range(12)])
    countries.insert(0, "country", [f"Country {k}" for k in range(12)])
    countries.to_csv("countries.csv", index=False)

    dates = pd.bdate_range("2024-01-01", periods=200, name="date")
    prices = pd.DataFrame(100 + RANDOM.normal(size=(200, 6)).cumsum(axis=0), dates, list("ABCDEF"))
    prices.mask(RANDOM.random(prices.shape) < 0.05).to_csv("prices.csv")
    prices.diff().corr().to_csv("correlations.csv")
    quotes = pd.concat({"open": prices.shift(fill_value=100), "close": prices}, axis=1, names=["field", "ticker"])
    quotes.to_csv("quotes.csv")


def write_arrays():
    pgl("generate --sizes 8,6 --samples 60 --noise 0.2 --missing-rate 0.1 --out source")
    signals = np.load("source/signals.npy")
    np.save("signals.npy", signals)
    with h5py.File("results.h5", "w") as file:
        file["run1/voltage"] = file["run2/voltage"] = signals
    with scipy.io.netcdf_file("grid.nc", "w") as file:
        names = ("time", "lat", "lon")
        for name, size in zip(names, signals.shape):
            file.createDimension(name, size)
        file.createVariable("temperature", "d", names)[:] = signals
    counts = RANDOM.poisson(3, (40, 25)).astype("float32")
    anndata.AnnData(counts, obsm={"X_pca": counts @ np.linalg.svd(counts)[2][:5].T}).write_h5ad("cells.h5ad")
    scipy.io.savemat("coil.mat", {"X": RANDOM.integers(0, 256, (16384, 360), "uint8")})
    pgl("generate --sizes 8,6 --samples 60 --out truth")
    pgl("generate --sizes 8,6 --samples 60 --out pgl-generated")
    pgl("learn pgl-generated/signals.npy --out pgl-result")


def chains(*sizes):
    """Returns the Laplacian of a product of chains, whose first axis is the fastest."""
    product = scipy.sparse.csr_matrix((1, 1))
    for size in sizes:
        chain = scipy.sparse.diags([1.0, 1.0], [-1, 1], (size, size))
        product = scipy.sparse.kronsum(product, scipy.sparse.csgraph.laplacian(chain))
    return product


def write_graphs():
    edges = scipy.sparse.triu(-chains(6, 8), 1)
    pd.DataFrame({"source": edges.row, "target": edges.col, "weight": edges.data}).to_csv("edges.csv", index=False)
    scipy.io.mmwrite("laplacian.mtx", chains(20, 50, 100))
    scipy.io.savemat("graph.mat", {"L": chains(20, 15)})


write_tables()
write_arrays()
write_graphs()
zipfile.ZipFile("my-regularizers.jar", "w").close()
if os.environ.get("PGL_DATA"):
    Path("datasets").symlink_to(Path(os.environ["PGL_DATA"]).absolute())
