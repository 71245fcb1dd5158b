"""Writes the files beside this script with each format's own tools.

expected.npz holds what those tools read back, under "FILE VARIABLE", and times.txt what cftime
makes of some times. The files are gzipped, because most are mostly padding.
"""
import glob
import gzip
import os
import warnings

import anndata
import cftime
import h5netcdf
import h5py
import netCDF4
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse
import xarray as xr

os.chdir(os.path.dirname(os.path.abspath(__file__)))
warnings.simplefilter("ignore")
x = np.random.default_rng(1).integers(-400, 400, (4, 3, 5)) / 8
counts = np.arange(60).reshape(4, 3, 5)
expected = {}


def expect(file, name, values):
    expected[f"{file} {name}"] = np.ma.filled(np.ma.asarray(values).astype(float), np.nan)


def expect_netcdf(file, *names):
    with netCDF4.Dataset(file) as f:
        for name in names:
            expect(file, name.replace("/", "."), f[name][:])


def add(f, name, kind, dimensions, values, fill=None, options={}, **attributes):
    variable = f.createVariable(name, kind, dimensions, fill_value=fill, **options)
    variable.set_auto_maskandscale(False)
    variable[: len(values)] = values
    variable.setncatts(attributes)


def characters(names, width):
    return np.array([name.encode() for name in names], f"S{width}").view("S1").reshape(-1, width)


CUBE = ("time", "station", "depth")
STATIONS = ["Zürich", "New York", "007"]

# One data variable among everything that describes it, in each version of the format.
for file, version in [("classic.nc", "NETCDF3_CLASSIC"), ("offset.nc", "NETCDF3_64BIT_OFFSET"),
                      ("cdf5.nc", "NETCDF3_64BIT_DATA"), ("four.nc", "NETCDF4")]:
    with netCDF4.Dataset(file, "w", format=version) as f:
        for name, size in dict(time=None, level=1, station=3, depth=5, ends=2, letters=9).items():
            f.createDimension(name, size)
        add(f, "time", "i2", ("time",), [0, 24, 48, 72], units="hours since 2000-02-27", bounds="span")
        add(f, "span", "f8", ("time", "ends"), np.zeros((4, 2)))
        add(f, "level", "i4", ("level",), [850])
        add(f, "depth", "f4", ("depth",), [0.1, 0.2, 1, 2.5, 1e10], units="m")
        add(f, "site", "S1", ("station", "letters"), characters(STATIONS, 9), cf_role="timeseries_id")
        add(f, "lat", "f8", ("station",), [47, 41, 0])
        f.createVariable("crs", "i4")
        stored = (8 * x).astype("i2")
        stored[1, 1, 1] = stored[2, 0, 3] = -999
        add(f, "temp", "i2", ("time", "level", "station", "depth"), stored[:, None], fill=-999,
            scale_factor=0.125, add_offset=10.0, units="K", coordinates="lat site", grid_mapping="crs")
    expect_netcdf(file, "temp")

for file, version in [("packing3.nc", "NETCDF3_64BIT_DATA"), ("packing4.nc", "NETCDF4")]:
    with netCDF4.Dataset(file, "w", format=version) as f:
        for name, size in zip(CUBE, (None, 3, 5)):
            f.createDimension(name, size)
        add(f, "single", "i2", CUBE, counts, scale_factor=np.float32(0.1), add_offset=np.float32(273.15))
        add(f, "missing", "f4", CUBE, counts / 10, missing_value=np.float32([0.1, 0.7]))
        add(f, "range", "i4", CUBE, counts, valid_range=np.int32([5, 50]), scale_factor=2.0)
        add(f, "least", "f8", CUBE, x, valid_min=0.0)
        add(f, "most", "f8", CUBE, x, valid_max=0.0)
        add(f, "unsigned", "i1", CUBE, (4 * counts).astype("i1"), fill=-20, _Unsigned="true")
        for kind in "i1 u1 i2 u2 i4 u4 i8 u8 f4 f8".split():
            add(f, "short_" + kind, kind, CUBE, counts[:3])
        names = list(f.variables)
    expect_netcdf(file, *names)

with netCDF4.Dataset("groups.nc", "w") as f:
    for name, size in zip(CUBE, x.shape):
        f.createDimension(name, size)
    f.createDimension("letters", 9)
    add(f, "station", "S1", ("station", "letters"), characters(STATIONS, 9))
    inner = f.createGroup("model").createGroup("run")
    add(inner, "v", ">f4", CUBE, x,
        options=dict(zlib=True, shuffle=True, fletcher32=True, chunksizes=(3, 2, 2), endian="big"))
    add(inner, "depth", "f8", ("time", "depth"), x[:, 0], options=dict(zlib=True, fletcher32=True))
expect_netcdf("groups.nc", "model/run/v", "model/run/depth")

with netCDF4.Dataset("odd.nc", "w", format="NETCDF3_64BIT_DATA") as f:
    for name, size in dict(twice=4, id=2, month=2).items():
        f.createDimension(name, size)
    add(f, "twice", "f8", ("twice",), [1, 1, np.nan, 2])
    add(f, "id", "i8", ("id",), [2**60, 2**60 + 1])
    add(f, "month", "i4", ("month",), [0, 1], units="months since 2000-01-01")
    add(f, "v", "f8", ("twice", "id", "month"), np.arange(16).reshape(4, 2, 2))
    add(f, "square", "f8", ("id", "id"), np.eye(2))
    add(f, "reanalysis", "i2", ("twice",), [-100, 0, 100, 3000], scale_factor=np.float32(0.5),
        add_offset=np.float32(250), valid_range=np.float32([150, 350]))

# A lone record variable has no padding between its records.
with scipy.io.netcdf_file("scipy.nc", "w") as f:
    for name, size in zip(CUBE, (None, 3, 5)):
        f.createDimension(name, size)
    f.createVariable("v", "b", CUBE)[:] = counts
expect("scipy.nc", "v", counts)

labelled = xr.DataArray(x, dims=CUBE, name="v", coords=dict(
    time=pd.date_range("2020-01-01", periods=4, freq="6h"), station=STATIONS, depth=range(5)))
for engine in ["scipy", "netcdf4"]:
    labelled.to_netcdf(f"xarray-{engine}.nc", engine=engine)
    expect(f"xarray-{engine}.nc", "v", x)

with h5netcdf.File("h5netcdf.nc", "w") as f:
    f.dimensions = dict(zip(CUBE, x.shape))
    f.create_variable("station", ("station",), h5py.string_dtype())[:] = STATIONS
    f.create_variable("v", CUBE, data=x, compression="gzip")
expect("h5netcdf.nc", "v", x)


def low_level(f, name, prepare):
    settings = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    prepare(settings)
    space = h5py.h5s.create_simple(x.shape)
    h5py.Dataset(h5py.h5d.create(f.id, name.encode(), h5py.h5t.IEEE_F64LE, space, settings))[...] = x


def early(settings):
    settings.set_chunk((3, 2, 2))
    settings.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)


for file, version, block in [("plain.h5", "earliest", 1024), ("latest.h5", "latest", 512)]:
    with h5py.File(file, "w", libver=version, userblock_size=block) as f:
        f["contiguous"] = x
        f["half"] = x.astype(">f2")
        f["bool"] = x > 0
        f["group/highest"] = (65535 - counts).astype("u2")
        low_level(f, "compact", lambda settings: settings.set_layout(h5py.h5d.COMPACT))
        low_level(f, "early", early)
        f.create_dataset("one_chunk", data=x, chunks=x.shape, compression="gzip")
        f.create_dataset("gzip", data=x, chunks=(3, 2, 2), compression="gzip", shuffle=True, fletcher32=True)
        f.create_dataset("lzf", data=x, chunks=(2, 3, 5), compression="lzf", shuffle=True)
        noise = np.random.default_rng(2).integers(0, 256, (3, 7)).astype("u1")
        f.create_dataset("incompressible", data=noise, chunks=(1, 7), compression="lzf", fletcher32=True)
        f.create_dataset("unallocated", x.shape, "f4", fillvalue=2.5)
        for name, limits in dict(fixed=(9, 9, 9), growing=(4, None, 8), free=(None, None, 5)).items():
            data = f.create_dataset(name, x.shape, ">i2", chunks=(1, 2, 2), maxshape=limits, fillvalue=-7)
            data[1], data[3, 2] = counts[1], counts[3, 2]
        if version == "latest":
            # Long indexes are stored in pages, of which only some are written.
            f.create_dataset("paged", (2100,), "u1", chunks=(1,))[2090:] = 3
            data = f.create_dataset("long", (140_000,), "u1", chunks=(1,), maxshape=(None,), compression="gzip")
            data[[2, 30, 300, 139_999]] = [1, 2, 3, 4]
        f.visititems(lambda name, node: expect(file, name.replace("/", "."), node[...])
                     if isinstance(node, h5py.Dataset) else None)

with h5py.File("scales.h5", "w") as f:
    f["v"] = x
    f["when"] = [10, 20, 30, 40]
    f["names"] = np.array([name.encode() for name in STATIONS])
    for dimension, name in enumerate(["when", "names"]):
        f[name].make_scale()
        f["v"].dims[dimension].attach_scale(f[name])
    f["v"].dims[1].label = "station"

with h5py.File("unsupported.h5", "w") as f:
    f.create_dataset("scaled", data=counts, scaleoffset=0)
    f.create_dataset("vast", (10**5, 10**5), "f8", chunks=(10, 10))
    f["complex"] = x + 1j
with h5py.File("virtual.h5", "w") as f:
    layout = h5py.VirtualLayout(x.shape, "f8")
    layout[...] = h5py.VirtualSource("plain.h5", "contiguous", x.shape)
    f.create_virtual_dataset("v", layout)
pd.DataFrame(x[0]).to_hdf("pandas.h5", "table")

matrix = np.where(x > 0, x, 0).reshape(4, 15)[:, :6].astype("f4")
cells = pd.DataFrame({"kind": pd.Categorical(list("abab"))}, index=["c0", "c1", "c2", "cé"])
genes = pd.DataFrame(index=[f"g{k}" for k in range(6)])
for form, convert in dict(dense=np.array, csr=scipy.sparse.csr_matrix, csc=scipy.sparse.csc_matrix).items():
    data = anndata.AnnData(convert(matrix), cells, genes, uns={"note": np.arange(3)}, obsm={"pca": x[:, 0]})
    expect(form + ".h5ad", "X", matrix)
    if form == "csr":
        data.raw = data
        data = data[:, [4, 0, 2]].copy()
        data.layers["twice"] = 2 * data.X
        expect("csr.h5ad", "raw.X", matrix)
        expect("csr.h5ad", "X", matrix[:, [4, 0, 2]])
        expect("csr.h5ad", "layers.twice", 2 * matrix[:, [4, 0, 2]])
    data.write(form + ".h5ad", compression="gzip" if form == "csc" else None)


def typed(node, kind):
    node.attrs["MATLAB_class"] = np.bytes_(kind)
    return node


with h5py.File("struct.mat", "w", userblock_size=512) as f:
    typed(f.create_dataset("data/X", data=x.T), "double")
    typed(f["data"], "struct")
    typed(f.create_dataset("holes", x.T.shape, "f8", chunks=(1, 3, 4)), "double")[2] = x.T[2]
    typed(f.create_dataset("z", (2, 2), [("real", "f8"), ("imag", "f8")]), "double")
    content = typed(f.create_dataset("#refs#/a", data=x), "double")
    typed(f.create_dataset("c", data=[[content.ref]], dtype=h5py.ref_dtype), "cell")
    typed(f.create_dataset("when", data=np.zeros((1, 6), "u4")), "datetime")
    zeros = typed(f.create_group("zeros"), "double")
    zeros.attrs["MATLAB_sparse"], zeros["jc"] = np.uint64(2), np.zeros(4, "u8")
    for name in ["data/X", "holes"]:
        expect("struct.mat", name.replace("/", "."), f[name][...].T)
    expect("struct.mat", "zeros", np.zeros((2, 3)))
with open("struct.mat", "r+b") as f:
    f.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")

with open("times.txt", "w") as out:
    for calendar in "standard proleptic_gregorian julian noleap all_leap 360_day".split():
        for units in ["days since 1582-10-01", "hours since 1-1-1 00:00:0.0", "days since 1900-02-27 12:00",
                      "minutes since 2000-01-01T00:00:00+05:30", "seconds since 1970-01-01 00:00:00 -06:00"]:
            numbers = [0, 1, 4, 59, 425, 36_524, 1_000_001] + [17_522_904] * ("days" not in units)
            times = [time.isoformat() for time in cftime.num2date(numbers, units, calendar)]
            if all(time.endswith("T00:00:00") for time in times):
                times = [time[:10] for time in times]
            print(calendar, units, " ".join(map(str, numbers)), " ".join(times), sep="|", file=out)

np.savez_compressed("expected.npz", **expected)
for file in glob.glob("*.nc") + glob.glob("*.h5") + glob.glob("*.h5ad") + glob.glob("*.mat"):
    with open(file, "rb") as plain, open(file + ".gz", "wb") as packed:
        packed.write(gzip.compress(plain.read(), mtime=0))
    os.remove(file)
