"""Records what NumPy makes of seeded inputs, for tests/numpy/recorded.rs: python3 tools.py > tools.txt

A line is the name of a function, and then its arguments and its results, each a vector, between bars.
"""

import numpy as np

np.seterr(all="ignore")
rng = np.random.default_rng(16)
SPECIAL = [np.nan, np.inf, -np.inf, 0.0, -0.0]


def draw(count, special=SPECIAL):
    """Quarters, which often tie, and some special values."""
    values = rng.integers(-8, 9, count) / 4
    return np.where(rng.random(count) < 0.25, rng.choice(special, count), values)


def record(name, *vectors):
    print(name, *(" ".join(map(repr, np.ravel(vector).tolist())) for vector in vectors), sep="|")


print(f"# NumPy {np.__version__}")
left, right = (grid.ravel() for grid in np.meshgrid(*[SPECIAL + [1.0, -2.5]] * 2))
record("pairs", left, right, np.maximum(left, right), np.minimum(left, right), np.arctan2(left, right))
for count in [0, 1, 2, 3, 4, 5, 7, 10, 10, 14, 20, 20]:
    a, x = draw(count), draw(12)
    record("unique", a, np.unique(a), *np.unique_counts(a))
    a = np.sort(a)
    record("searchsorted", a, x, a.searchsorted(x, "left"), a.searchsorted(x, "right"))
    labels, weights, least = rng.integers(0, 6, count), draw(count), rng.integers(0, 8)
    record("bincount", labels, weights, least, np.bincount(labels, None, least), np.bincount(labels, weights, least))
    a, weights = draw(count), draw(count, [0.0])
    record("histogram", a, weights, np.histogram(a, 4, (-1, 1), weights=weights)[0])
    record("linspace", [-0.3, 1.7, count], np.linspace(-0.3, 1.7, count, endpoint=False))
    if count > 0:
        a, qs = draw(count, SPECIAL[count % 3 > 0 :]), np.arange(11) / 10
        for weights in [rng.integers(0, 4, count) + np.eye(count)[count // 2], np.full(count, 0.1)]:
            record("quantile", a, weights, qs, np.quantile(a, qs, weights=weights, method="inverted_cdf"))
    if count > 1:
        x, xp, fp = draw(16) * 1.125, np.sort(draw(count, [0.0])), draw(count)
        x[:2] = xp[[0, -1]]
        record("interp", x, xp, fp, np.interp(x, xp, fp), np.interp(x, xp, fp, -7, 7))
    for order in range(1, min(count, 3)):
        a = draw(count, [np.nan, -0.0])
        for spacing in [[0.3], np.arange(count) / 2, np.cumsum(rng.integers(1, 9, count)) / -8]:
            argument = spacing[0] if len(spacing) == 1 else spacing
            record("gradient", a, spacing, order, np.gradient(a, argument, edge_order=order))
