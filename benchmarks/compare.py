#!/usr/bin/env python3
"""Repeats the figures of docs/performance.md: pgl against OpenBLAS and NumPy. See also peers.py.

The two sides of each ratio run in turn. On a processor with AVX-512 each ratio is taken again with
both sides held to AVX2. Needs NumPy and SciPy. Inputs are kept in target/benchmarks.
"""
import argparse
import functools
import re
from pathlib import Path

from inputs import made, signals
from runs import OWN, PGL, ROOT, WORK, baseline, instruction_sets, pgl, run, summary, versus

BETA = ["--beta", "0.25"]
MLE = ["--method", "mle"]
HEAP = ["-Xmx2g"]


@functools.cache
def class_path():
    run(["mvn", "-B", "-q", "-f", ROOT, "-pl", "benchmarks", "-am", "-Dmaven.test.skip", "-Dpgl.launcher", "package"])
    return f"{ROOT}/benchmarks/target/classes:{ROOT}/benchmarks/target/dependency/*"


def java(isa, *arguments):
    options = ["--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC", *isa.java, "-cp", class_path()]
    return run(["java", *options, *arguments], isa).output


def kernel(isa):
    # OpenBLAS's idle threads would otherwise spin through pgl's turn.
    isa = isa._replace(openblas=isa.openblas | {"OPENBLAS_THREAD_TIMEOUT": "18"})
    print(*re.findall(r".* nodes.*", java(isa, "org.productgraph.benchmarks.KernelBenchmark")), sep="\n")


def against_numpy(sizes, samples, repeats, isa):
    path = signals(sizes, samples)
    versus(f"{sizes} by {samples}", lambda: pgl(["learn", path, *BETA], isa), lambda: baseline("newton", path, isa=isa), repeats)


def likelihood(isa):
    path = signals("500,400", 50)
    _, theirs = versus("mle, 500,400 by 50", lambda: pgl(["learn", path, *MLE, "--select", "none"], isa),
                       lambda: baseline("mle", path, isa=isa), 3)
    print(f"  objective {summary()['axes'][0]['objective']:.15f} against {re.search(r'objective (.*)', theirs.output)[1]}")


def direct(isa: str) -> None:
    if ARGUMENTS.data is not None:
        path = made("returns", ARGUMENTS.data / "real/stocks.npz")
        learn = ["learn", path, "--dims", "day,share", "--sample", "day"]
        versus("direct, 452 shares, against mle", lambda: pgl([*learn, "--method", "direct"], isa),
               lambda: pgl([*learn, *MLE], isa), 5)


def ascent():
    path = signals("1000,500", 100)
    pgl(["learn", path, *BETA])
    ours = summary()["seconds"]["solve"]
    theirs = float(re.search(r"solve ([\d.]+)", baseline("ascent", path).output)[1])
    print(f"the solve alone, against the paper's algorithm: {ours:.2f} s against {theirs:.1f} s; {theirs / ours:.0f} times the speed")


def once(command, path, *arguments, options=()):
    measured = pgl([command, path, *arguments], java=options)
    print(f"{command} {path.name} {' '.join(arguments)}: {measured.seconds:.1f} s, {measured.megabytes:.0f} MB", flush=True)


def growth():
    for nodes, samples in (1000, 10), (1000, 100), (1000, 1000), (10000, 10), (30000, 10), (100000, 10):
        once("learn", made("clustered", nodes, samples), "--degree", "10", options=HEAP)


def likelihood_growth():
    for nodes, samples in (200, 1000), (200, 10000), (2000, 1000):
        once("learn", signals(str(nodes), samples), "--dims", "t,node", "--sample", "t", *MLE)
    once("learn", signals("2000", 1000), "--dims", "t,node", "--sample", "t", "--method", "direct", options=HEAP)
    for sizes in "100,50", "1000,50":
        once("learn", signals(sizes, 50), *MLE)


def gaps_growth():
    for stations, hours in (40, 2400), (400, 2400), (40, 24000):
        once("impute", made("outages", stations, hours), "--sample", "none", options=HEAP)


def tables():
    print(*re.findall(r"(?m)^CsvBenchmark.*", java(OWN, "org.openjdk.jmh.Main", "Csv")), sep="\n")


RATIOS = {
    "kernel": kernel,
    "large": lambda isa: against_numpy("1000,500", 100, 9, isa),
    "wide": lambda isa: against_numpy("5000,20", 50, 5, isa),
    "small": lambda isa: against_numpy("10,15", 5000, 15, isa),
    "mle": likelihood,
    "direct": direct,
}
OTHERS = {"ascent": ascent, "growth": growth, "mle-growth": likelihood_growth, "impute-growth": gaps_growth, "csv": tables}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, help="the public data of docs/contributing.md, for the shares")
    parser.add_argument("cases", nargs="*", metavar="CASE", help="some of: " + ", ".join(RATIOS | OTHERS))
    ARGUMENTS = parser.parse_args()
    cases = ARGUMENTS.cases or list(RATIOS | OTHERS)
    for unknown in set(cases) - set(RATIOS | OTHERS):
        parser.error(f"there is no case '{unknown}'")
    WORK.mkdir(parents=True, exist_ok=True)
    run([PGL, "--version"])
    for instructions in instruction_sets() if set(cases) & set(RATIOS) else []:
        print(f"# Instruction set: {instructions.name}", flush=True)
        for case in filter(RATIOS.get, cases):
            RATIOS[case](instructions)
    for case in filter(OTHERS.get, cases):
        OTHERS[case]()
