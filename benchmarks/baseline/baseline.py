#!/usr/bin/env python3
"""Make a benchmark input, or learn from one with NumPy and OpenBLAS and print the times.

  baseline.py make signals.npy 1000,500 100
  baseline.py newton|ascent|mle signals.npy [BETA]
"""
import sys
import time

import numpy as np

import estimators as est


def make(path, sizes, samples):
    rng = np.random.default_rng(3)
    laps = [est.laplacian(est.random_graph(int(n), 5, rng)) for n in sizes.split(",")]
    np.save(path, np.ascontiguousarray(est.sample(laps, int(samples), rng)))


def learn(method, path, beta="0.25"):
    beta = float(beta)
    start = time.perf_counter()
    x = np.load(path)
    read = time.perf_counter()
    grams = est.grams(x)
    summed = time.perf_counter()
    if method == "newton":
        steps = [est.smooth(est.distances(s), beta)[2] for s in grams]
    elif method == "ascent":
        steps = [est.dual_ascent(s, beta, 3.6 * beta / (len(s) + 2), most=10**6)[1] for s in grams]
    else:
        fit = est.likelihood(grams)[1]
        steps = [fit.nit]
        print(f"objective {fit.fun:.15f}")
    end = time.perf_counter()
    print(f"read {read - start:.3f} s, statistics {summed - read:.3f} s, solve {end - summed:.3f} s, steps {steps}")


if __name__ == "__main__":
    if len(sys.argv) < 3 or sys.argv[1] not in ("make", "newton", "ascent", "mle"):
        sys.exit(__doc__)
    make(*sys.argv[2:]) if sys.argv[1] == "make" else learn(*sys.argv[1:])
