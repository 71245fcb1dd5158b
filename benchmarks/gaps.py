#!/usr/bin/env python3
"""Scores `pgl impute`, without options, on the masks of published gap-filling benchmarks.

Needs NumPy.
"""
import argparse
import os
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np

PGL = Path(__file__).resolve().parent.parent / "pgl"
MASKS = {"birmingham": "rm40 nm40", "hangzhou": "rm30 rm70 rm90 nm30 nm70 bm30", "beijing": "outages"}


def score(launcher, options, truth, kept, scored):
    """Returns the seconds of one run, and a line of its figures."""
    with tempfile.TemporaryDirectory() as work:
        source, out = Path(work, "gappy.npy"), Path(work, "out")
        np.save(source, np.ascontiguousarray(np.where(kept, truth, np.nan)))
        start = time.perf_counter()
        subprocess.run([launcher, "impute", source, "--sample", "none", "--no-report", "--out", out, *options],
                       env=os.environ | {"JAVA_OPTS": "-Xmx512m"}, check=True, capture_output=True)
        seconds = time.perf_counter() - start
        filled = np.load(out / "completed.npy")
        misses = np.abs(filled - truth)[scored]
        stated = float((out / "validation.csv").read_text().splitlines()[1].split(",")[2])
        line = (f"{seconds:5.1f} s  RMSE {np.sqrt(np.mean(misses ** 2)):6.2f}  MAE {misses.mean():6.2f}"
                f"  stated/true {stated / misses.mean():.2f}  negative {np.sum(filled < 0)}")
        if options:
            inside = (np.load(out / "lower.npy") <= truth) & (truth <= np.load(out / "upper.npy"))
            line += f"  covered {inside[scored].mean():.0%}"
        return seconds, line


def main(folder, names, other):
    runs = [(PGL, ["--interval", "0.9"])] + ([(other, [])] if other else [])
    totals = np.zeros(len(runs))
    for name in names:
        data = np.load(Path(folder, "real", f"{name}.npz"))
        truth = data["values"].astype(float)
        for mask in MASKS[name].split():
            kept = data[f"kept_{mask}"]
            scored = data["scored"] if "scored" in data else ~kept & np.isfinite(truth)
            for k, (launcher, options) in enumerate(runs):
                seconds, line = score(launcher, options, truth, kept, scored)
                totals[k] += seconds
                print(f"{name + ' ' + mask if k == 0 else '  the other':16} {line}", flush=True)
    print(f"{totals[0]:.0f} s in all" + (f", {totals[0] / totals[1]:.2f} of the other's time" if other else ""))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", help="the folder of the public data of docs/contributing.md")
    parser.add_argument("cases", nargs="*", metavar="CASE", help="some of: " + ", ".join(MASKS))
    parser.add_argument("--other", metavar="LAUNCHER", help="such as an earlier release's, to run in turn with ./pgl")
    given = parser.parse_args()
    for unknown in set(given.cases) - set(MASKS):
        parser.error(f"there is no case '{unknown}'")
    main(given.data, given.cases or MASKS, given.other)
