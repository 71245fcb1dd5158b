#!/usr/bin/env python3
"""Times ./pgl against the NumPy baseline, as whole processes in alternating runs.

  benchmarks/compare.py PATH/TO/baseline.py [WORK_DIR] [CASE ...]

The cases are large, ascent, wide, small, mle, report, growth and huge; the default is all of them.
Needs NumPy and SciPy. Inputs are made once and kept in WORK_DIR (default: target/benchmarks).
"""
import json
import os
import re
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# These two pin OpenBLAS to an older kernel, which would slow the baseline down.
ENV = {key: value for key, value in os.environ.items() if key not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")}
BETA = ["--beta", "0.25"]


def run(command, **env):
    """Returns the seconds, the peak megabytes and the output."""
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), env=ENV | env, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(output)
    return time.perf_counter() - start, usage.ru_maxrss / 1024, output


def baseline(*arguments):
    return run([sys.executable, BASELINE, *arguments])


def pgl(path, options, report=False, **env):
    seconds, megabytes, _ = run([ROOT / "pgl", "learn", path, *options, "--out", WORK / "out", *([] if report else ["--no-report"])], **env)
    return seconds, megabytes, json.loads((WORK / "out/summary.json").read_text())


def signals(sizes, samples):
    path = WORK / f"{sizes}x{samples}.npy"
    if not path.exists():
        baseline("make", path, sizes, samples)
    return path


def clustered(nodes, samples):
    """Fifty clusters in unit noise; the baseline's generator cannot reach these sizes."""
    path = WORK / f"clustered-{nodes}x{samples}.npy"
    if not path.exists():
        run([sys.executable, "-c", f"import numpy as np; r = np.random.default_rng(0); np.save({str(path)!r}, "
             f"r.standard_normal(({samples}, 50, 20))[:, r.integers(50, size={nodes})] + r.standard_normal(({samples}, {nodes}, 20)))"])
    return path


def medians(runs):
    return [statistics.median(run[k] for run in runs) for k in (0, 1)]


def versus(name, first, second, repeats):
    runs = [(first(), second()) for _ in range(repeats)]
    (ours, our_memory), (theirs, their_memory) = (medians(side) for side in zip(*runs))
    print(f"{name}: {ours:.2f} s, {our_memory:.0f} MB against {theirs:.2f} s, {their_memory:.0f} MB; time ratio {ours / theirs:.2f}")
    return runs[-1]


def newton(sizes, samples, repeats):
    path = signals(sizes, samples)
    versus(f"{sizes} by {samples}", lambda: pgl(path, BETA), lambda: baseline("newton", path), repeats)


def ascent():
    path = signals("1000,500", 100)
    ours = statistics.median(pgl(path, BETA)[2]["seconds"]["solve"] for _ in range(5))
    theirs = float(re.search(r"solve ([\d.]+)", baseline("ascent", path)[2])[1])
    print(f"solve only: {ours:.3f} s against {theirs:.1f} s; {theirs / ours:.0f} times faster")


def mle():
    path = signals("500,400", 50)
    code = (f"import sys; sys.path.insert(0, {str(BASELINE.parent)!r}); import numpy, estimators as e; "
            f"print(e.likelihood(e.grams(numpy.load({str(path)!r})))[1].fun)")
    ours, theirs = versus("mle", lambda: pgl(path, ["--method", "mle", "--select", "none"]), lambda: run([sys.executable, "-c", code]), 1)
    print(f"  objective {ours[2]['axes'][0]['objective']:.13f} against {float(theirs[2]):.13f}")


def report():
    for path, options in (signals("1000,500", 100), BETA), (clustered(10000, 10), []):
        versus(f"{path.name} with its report", lambda: pgl(path, options, True), lambda: pgl(path, options), 5)


def single(path, options, **env):
    seconds, megabytes, summary = pgl(path, options, **env)
    print(f"{path.name}: {seconds:.1f} s, {megabytes:.0f} MB, gap {summary['axes'][0]['gap']:.0e}")


def growth():
    for nodes, samples in (1000, 100), (1000, 1000), (1000, 10), (10000, 10), (30000, 10):
        single(clustered(nodes, samples), ["--degree", "10"], JAVA_OPTS="-Xmx2g")


CASES = {
    "large": lambda: newton("1000,500", 100, 7),
    "wide": lambda: newton("5000,20", 50, 5),
    "small": lambda: newton("10,15", 5000, 11),
    "report": report,
    "growth": growth,
    "mle": mle,
    "ascent": ascent,
    "huge": lambda: single(clustered(100000, 10), ["--degree", "10"], JAVA_OPTS="-Xmx2g"),
}

if __name__ == "__main__":
    if len(sys.argv) < 2 or not set(sys.argv[3:]) <= set(CASES):
        sys.exit(__doc__)
    BASELINE = Path(sys.argv[1]).resolve()
    WORK = Path(sys.argv[2]) if len(sys.argv) > 2 else ROOT / "target/benchmarks"
    WORK.mkdir(parents=True, exist_ok=True)
    run([ROOT / "pgl", "--version"])
    for case in sys.argv[3:] or CASES:
        CASES[case]()
