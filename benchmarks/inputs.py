"""Makes the inputs of compare.py, once each, in a process of their own.

A child inherits its parent's peak memory, so the process that measures must never hold an array.
"""
import sys

from runs import WORK, baseline, run


def signals(sizes, samples):
    """The paper's model, on random graphs of mean degree 5."""
    path = WORK / f"{sizes}x{samples}.npy"
    if not path.exists():
        baseline("make", path, sizes, samples)
    return path


def made(kind, *arguments):
    path = WORK / ("-".join([kind, *(str(a) for a in arguments if isinstance(a, int))]) + ".npy")
    if not path.exists():
        run([sys.executable, __file__, path, kind, *arguments])
    return path


def clustered(nodes, samples):
    """Fifty clusters in unit noise, by 20; the baseline's generator cannot reach these sizes."""
    random = np.random.default_rng(0)
    centres = random.standard_normal((samples, 50, 20))
    return centres[:, random.integers(50, size=nodes)] + random.standard_normal((samples, nodes, 20))


def returns(stocks):
    """Daily log returns, days by shares."""
    return np.diff(np.log(np.load(stocks)["values"])).T


def outages(stations, hours):
    """A daily cycle, five slow signals and noise; a tenth of the hours and of the days is lost."""
    random = np.random.default_rng(0)
    slow = lfilter([0.2], [1, -0.98], random.standard_normal((5, hours)))
    values = (20 + np.outer(random.uniform(1, 3, stations), np.sin(np.arange(hours) * np.pi / 12))
              + random.standard_normal((stations, 5)) @ slow + 0.3 * random.standard_normal((stations, hours)))
    lost = (random.random(values.shape) < 0.1) | np.repeat(random.random((stations, hours // 24)) < 0.1, 24, axis=1)
    return np.where(lost, np.nan, values)


if __name__ == "__main__":
    import numpy as np
    from scipy.signal import lfilter

    maker = {"clustered": clustered, "returns": returns, "outages": outages}[sys.argv[2]]
    np.save(sys.argv[1], np.ascontiguousarray(maker(*(int(a) if a.isdigit() else a for a in sys.argv[3:]))))
