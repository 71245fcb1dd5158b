"""NumPy versions of the estimators, as a baseline for speed."""
import numpy as np
import scipy.sparse as sp


def laplacian(w):
    return np.diag(w.sum(1)) - w


def distances(s):
    d = np.diag(s)
    return d[:, None] + d[None, :] - 2 * s


def grams(x):
    """x[t, i1..iM] -> for each mode, the mean outer product of its fibres."""
    out = []
    for axis in range(1, x.ndim):
        u = np.moveaxis(x, axis, 0).reshape(x.shape[axis], -1)
        out.append(u @ u.T / u.shape[1])
    return out


def sample(laps, t, rng):
    """t signals with covariance pinv(L1 (+) ... (+) LM)."""
    eig = [np.linalg.eigh(lap) for lap in laps]
    total = sum(np.ix_(*[lam for lam, _ in eig]))
    x = rng.standard_normal((t,) + total.shape) / np.sqrt(np.where(total > 1e-9, total, np.inf))
    for axis, (_, u) in enumerate(eig, 1):
        x = np.moveaxis(np.tensordot(u, x, (1, axis)), 0, axis)
    return x


def dual_ascent(s, beta, rho, tol=1e-6, most=20000):
    """The paper's Algorithm 1, matrix-free. Returns (L, iterations, residual)."""
    n = len(s)
    mu, tau = np.zeros(n), 0.0
    for k in range(1, most + 1):
        d = np.maximum(0, (tau + mu - np.diag(s)) / (2 * beta))
        w = np.maximum(0, (2 * s - mu[:, None] - mu[None, :]) / (4 * beta))
        np.fill_diagonal(w, 0)
        r, r0 = d - w.sum(1), d.sum() - n
        res = np.sqrt(r @ r + r0 * r0)
        if res < tol:
            break
        mu, tau = mu - rho * r, tau - rho * r0
    return np.diag(d) - w, k, res


def conjugate_gradient(multiply, b, diagonal, tol=1e-8):
    x, r = np.zeros_like(b), b.copy()
    p = r / diagonal
    rho = r @ p
    for _ in range(10 * len(b)):
        q = multiply(p)
        step = rho / (p @ q)
        x, r = x + step * p, r - step * q
        if r @ r <= tol * tol * (b @ b):
            break
        y = r / diagonal
        p, rho = y + (r @ y) / rho * p, r @ y
    return x


def smooth(z, beta, tol=1e-10, start=None):
    """min <z,W>/2 + beta |L|_F^2 with tr L = n, by semismooth Newton on the n-variable dual.

    At the optimum w_ij = max(0, -z_ij/(4 beta) - v_i - v_j) and the degrees are
    1 + 2 (v - mean v). Returns (W, v, Newton steps).
    """
    n = len(z)
    c = z / (4 * beta)
    np.fill_diagonal(c, np.inf)
    v = -(c.min(1) / 2 + 0.25) if start is None else start.copy()

    def at(v):
        w = np.maximum(0, -c - v[:, None] - v[None, :])
        m = v - v.mean()
        return w, (w * w).sum() / 4 + m @ m + v.sum(), 1 + 2 * m - w.sum(1)

    w, f, g = at(v)
    for k in range(200):
        if np.abs(g).max() < tol:
            break
        a = sp.csr_matrix(w > 0).astype(float)
        deg = np.asarray(a.sum(1)).ravel()
        p = conjugate_gradient(lambda p: a @ p + (deg + 1e-12) * p + 2 * (p - p.mean()), -g, deg + 2)
        step = 1.0
        while True:
            w2, f2, g2 = at(v + step * p)
            if f2 <= f + 1e-4 * step * (g @ p) + 1e-13 * abs(f) or step < 1e-14:
                break
            step /= 2
        v, w, f, g = v + step * p, w2, f2, g2
    return w, v, k


def likelihood(gram, support=None, penalty=None, start=None):
    """Maximum likelihood Laplacian factors of a Cartesian product, by L-BFGS-B."""
    from scipy.optimize import minimize
    sizes = [len(s) for s in gram]
    total = np.prod(sizes)
    tri = [np.triu_indices(n, 1) for n in sizes]
    z = np.concatenate([distances(s)[t] / n for s, t, n in zip(gram, tri, sizes)])
    cuts = np.cumsum([len(t[0]) for t in tri])[:-1]
    cost = z + (0 if penalty is None else penalty)
    scale = np.concatenate([1 / distances(s)[t] for s, t in zip(gram, tri)])

    def unpack(y):
        out = []
        for part, t, n in zip(np.split(y * scale, cuts), tri, sizes):
            w = np.zeros((n, n))
            w[t] = part
            out.append(w + w.T)
        return out

    def value(y):
        eig = [np.linalg.eigh(laplacian(w)) for w in unpack(y)]
        lam = np.maximum(sum(np.ix_(*[e[0] for e in eig])), 1e-12)
        lam.flat[0] = 1
        inv = 1 / lam
        inv.flat[0] = 0
        r = [distances((u * inv.sum(tuple(a for a in range(len(sizes)) if a != m))) @ u.T)[tri[m]]
             for m, (_, u) in enumerate(eig)]
        return cost @ (y * scale) - np.log(lam).sum() / total, (cost - np.concatenate(r) / total) * scale

    keep = np.ones(len(z), bool) if support is None else support
    y0 = np.concatenate([np.full(len(t[0]), 1 / n) for t, n in zip(tri, sizes)]) if start is None else start / scale
    res = minimize(value, y0 * keep, jac=True, method="L-BFGS-B", bounds=[(0, None if k else 0) for k in keep],
                   options=dict(maxiter=5000, maxfun=10000, ftol=1e-15, gtol=1e-9))
    return unpack(res.x), res


def random_graph(n, degree, rng):
    """A connected graph of about this mean degree, weights U[0.1, 1], trace n."""
    a = np.triu(rng.random((n, n)) < max(degree - 2, 0) / (n - 1), 1)
    for i in range(1, n):
        a[rng.integers(i), i] = True
    w = a * rng.uniform(0.1, 1, (n, n))
    w = w + w.T
    return w * n / w.sum()
