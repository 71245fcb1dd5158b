"""Runs whole processes for compare.py and peers.py, and measures them."""
import json
import os
import statistics
import subprocess
import sys
import time
from collections import namedtuple
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "target/benchmarks"
PGL = ROOT / "pgl"

Run = namedtuple("Run", "seconds megabytes output")

# What holds Java and OpenBLAS to an instruction set.
InstructionSet = namedtuple("InstructionSet", "name java openblas")
OWN = InstructionSet("own", [], {})
AVX2 = InstructionSet("AVX2", ["-XX:UseAVX=2"], {"OPENBLAS_CORETYPE": "Haswell"})


def instruction_sets():
    processors = Path("/proc/cpuinfo")
    return [OWN, AVX2] if processors.exists() and "avx512f" in processors.read_text() else [OWN]


def run(command, isa=OWN, java=()):
    # Settings of OpenBLAS that the caller happens to have would slow one side down.
    env = {key: value for key, value in os.environ.items() if not key.startswith("OPENBLAS_")}
    env |= isa.openblas | {"JAVA_OPTS": " ".join([*isa.java, *java])}
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), env=env, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed:\n{output}")
    return Run(time.perf_counter() - start, usage.ru_maxrss / (2 ** 20 if sys.platform == "darwin" else 2 ** 10), output)


def baseline(*arguments, isa=OWN):
    return run([sys.executable, ROOT / "benchmarks/baseline/baseline.py", *arguments], isa)


def pgl(arguments, isa=OWN, java=()):
    return run([PGL, *arguments, "--out", WORK / "out", "--no-report"], isa, java)


def summary():
    return json.loads((WORK / "out/summary.json").read_text())


def median(runs):
    return Run(statistics.median(r.seconds for r in runs), statistics.median(r.megabytes for r in runs), runs[-1].output)


def versus(name, first, second, repeats):
    """Runs both in turn, prints their medians, and returns them."""
    ours, theirs = map(median, zip(*[(first(), second()) for _ in range(repeats)]))
    print(f"{name}: {ours.seconds:.2f} s, {ours.megabytes:.0f} MB against {theirs.seconds:.2f} s, {theirs.megabytes:.0f} MB;"
          f" {theirs.seconds / ours.seconds:.2f} times the speed", flush=True)
    return ours, theirs
