#!/usr/bin/env python3
"""Repeats the figures of docs/performance.md on long axes and the graphical lasso.

The other sides are faiss, pynndescent and R's huge, each in a process of its own. Debian has them
and the images as python3-faiss, python3-pynndescent, r-cran-huge and dataset-fashion-mnist.
"""

import argparse
import gzip
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from inputs import signals
from numpy.typing import NDArray
from runs import PGL, WORK, pgl, run, versus

NEIGHBOURS = 15
COMPONENTS = 50
MILLION = 1_000_000
ALPHA = 0.25
ROWS = ["--dims", "node,column", "--sample", "column"]
LOG_DEGREE = ["--regularizer", "log-degree", "--degree", NEIGHBOURS]

# Both searches count a node as its own nearest neighbour.
LOAD = f"import sys, numpy; x = numpy.load(sys.argv[1]).astype('float32'); k = {NEIGHBOURS + 1}\n"
FAISS = LOAD + "import faiss; index = faiss.IndexFlatL2(x.shape[1]); index.add(x)\n"
FAISS += "index.search(x, k)"
PYNNDESCENT = LOAD + "import pynndescent; pynndescent.NNDescent(x, n_neighbors=k).neighbor_graph"
HUGE = """
given <- commandArgs(TRUE)
x <- matrix(readBin(given[1], "double", file.size(given[1]) / 8), as.integer(given[2]), byrow=TRUE)
covariance <- cov(x) * (1 - 1 / nrow(x))
fit <- huge::huge(covariance, lambda=as.numeric(given[3]), method="glasso", verbose=FALSE)
"""


def principal_components(images: NDArray[np.uint8]) -> NDArray[np.float32]:
    """Returns those of the images, mirrored or not and shifted by up to a pixel, shuffled."""
    flat = images.reshape(len(images), -1).astype(np.float32)
    centre = flat.mean(axis=0)
    axes = np.linalg.eigh(np.cov(flat.T))[1][:, ::-1][:, :COMPONENTS].astype(np.float32)
    shifts = [(0, 0), (0, 1), (1, 0), (0, -1), (-1, 0), (1, 1), (-1, -1), (1, -1)]
    parts = [
        (np.roll(side, shift, (1, 2)).reshape(flat.shape) - centre) @ axes
        for side in (images, images[:, :, ::-1])
        for shift in shifts
    ]
    return np.random.default_rng(0).permutation(np.concatenate(parts))


def write_inputs(folder: Path) -> None:
    files = [folder / f"{part}-images-idx3-ubyte.gz" for part in ("train", "t10k")]
    pixels = [np.frombuffer(gzip.decompress(f.read_bytes()), np.uint8, offset=16) for f in files]
    images = np.concatenate(pixels).reshape(-1, 28, 28)
    np.save(WORK / "fashion.npy", images.reshape(len(images), -1))
    rows = principal_components(images)
    np.save(WORK / "tenth.npy", rows[: MILLION // 10])
    np.save(WORK / "million.npy", rows[:MILLION])


def learn(name: str, options: list[Any], heap: str = "-Xmx2g") -> Callable[[], object]:
    return lambda: pgl(["learn", WORK / f"{name}.npy", *ROWS, *options], java=[heap])


def search(program: str) -> object:
    """Runs a search from a cold start: numba finds nothing that it has compiled before."""
    with tempfile.TemporaryDirectory() as cache:
        python = ["env", f"NUMBA_CACHE_DIR={cache}", sys.executable]
        return run([*python, "-c", program, WORK / "fashion.npy"])


def pynndescent() -> None:
    versus("images, pynndescent", learn("fashion", LOG_DEGREE), lambda: search(PYNNDESCENT), 3)


def faiss() -> None:
    versus("images, faiss", learn("fashion", LOG_DEGREE), lambda: search(FAISS), 1)


def auto() -> None:
    chosen = learn("fashion", ["--method", "auto"])
    versus("images, auto against log-degree", chosen, learn("fashion", LOG_DEGREE), 3)


def million() -> None:
    long, short = (learn(name, LOG_DEGREE, "-Xmx8g") for name in ("million", "tenth"))
    versus("a million rows against a tenth of them", long, short, 1)


def huge() -> None:
    path = signals("1000", 500)
    values = np.load(path)
    raw = path.with_suffix(".raw")
    values.tofile(raw)
    method = ["--method", f"biglasso:alpha={ALPHA}"]
    versus(
        "1,000 nodes by 500 samples, huge",
        lambda: pgl(["learn", path, "--dims", "t,node", "--sample", "t", *method]),
        lambda: run(["Rscript", "-e", HUGE.strip().replace("\n", "; "), raw, len(values), ALPHA]),
        5,
    )


def main() -> None:
    cases = {case.__name__: case for case in (pynndescent, faiss, auto, million, huge)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--images", type=Path, default="/usr/share/datasets/fashion-mnist")
    parser.add_argument("--write-inputs", action="store_true", help=argparse.SUPPRESS)
    parser.add_argument("cases", nargs="*", metavar="CASE", help="some of: " + ", ".join(cases))
    arguments = parser.parse_args()
    for unknown in set(arguments.cases) - set(cases):
        parser.error(f"there is no case '{unknown}'")
    WORK.mkdir(parents=True, exist_ok=True)
    if arguments.write_inputs:
        write_inputs(arguments.images)
        return
    if not (WORK / "million.npy").exists():
        # In another process, since every run inherits the peak memory of this one.
        run([sys.executable, __file__, "--images", arguments.images, "--write-inputs"])
    run([PGL, "--version"])
    for name in arguments.cases or cases:
        cases[name]()


if __name__ == "__main__":
    main()
