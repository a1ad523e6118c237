"""Reads the output of src/main.rs, and prints each result's error in ulp as a Markdown table."""

import sys
from collections import Counter
from decimal import Decimal, getcontext
from fractions import Fraction

import numpy as np

getcontext().prec = 60


def decimal(fraction):
    return Decimal(fraction.numerator) / fraction.denominator


def exact_mean(column, term=lambda x: x):
    return sum(term(Fraction(x)) * count for x, count in Counter(column.tolist()).items()) / len(column)


def exact_moment(column, order):
    mean = exact_mean(column)
    return decimal(exact_mean(column, lambda x: (x - mean) ** order))


def exact_covariance(table):
    products = sum(Fraction(x) * Fraction(y) for x, y in table.tolist()) / len(table)
    return decimal(products - exact_mean(table[:, 0]) * exact_mean(table[:, 1]))


def exact_sum(table):
    return decimal(exact_mean(table[:, 0]) * len(table))


def standardised(table, order):
    return np.mean((table - table.mean()) ** order) / table.std() ** order


def exact_standardised(table, order):
    return exact_moment(table[:, 0], order) / exact_moment(table[:, 0], 2).sqrt() ** order


# For each statistic, NumPy's result and the exact one. NumPy has no skewness, kurtosis or geometric mean,
# so those are its usual formulas.
STATISTICS = {
    "mean": (np.mean, lambda a: decimal(exact_mean(a[:, 0]))),
    "sum": (np.sum, exact_sum),
    "column sum": (lambda a: a.sum(axis=0)[0], exact_sum),
    "variance": (np.var, lambda a: exact_moment(a[:, 0], 2)),
    "column variance": (lambda a: a.var(axis=0)[0], lambda a: exact_moment(a[:, 0], 2)),
    "deviation": (np.std, lambda a: exact_moment(a[:, 0], 2).sqrt()),
    "skewness": (lambda a: standardised(a, 3), lambda a: exact_standardised(a, 3)),
    "kurtosis": (lambda a: standardised(a, 4), lambda a: exact_standardised(a, 4)),
    "covariance": (lambda a: np.cov(a.T, ddof=0)[0, 1], exact_covariance),
    "geometric mean": (
        lambda a: np.exp(np.log(a).mean()),
        lambda a: (sum(Decimal(x).ln() for x in a[:, 0].tolist()) / len(a)).exp(),
    ),
}


def error(found, exact, dtype):
    if not np.isfinite(found):
        return "overflows"
    ulps = abs(Decimal(float(found)) - exact) / Decimal(float(np.spacing(dtype(abs(exact)))))
    return f"{ulps:.1f}" if ulps < 10 else f"{ulps:,.0f}"


def main():
    print(f"| Statistic | Type | Input | rankwise | ndarray, ndarray-stats | NumPy {np.__version__} |")
    print("|---|---|---|--:|--:|--:|")
    np.seterr(over="ignore")
    while line := sys.stdin.buffer.readline():
        statistic, description, bits, rows, columns, ours, theirs = line.decode().split("|")
        dtype = {"32": np.float32, "64": np.float64}[bits]
        data = sys.stdin.buffer.read(8 * int(rows) * int(columns))
        table = np.frombuffer(data, "<f8").reshape(-1, int(columns))
        with_numpy, exactly = STATISTICS[statistic]
        exact = exactly(table)
        errors = [error(found, exact, dtype) for found in (float(ours), float(theirs), with_numpy(table.astype(dtype)))]
        print("| " + " | ".join([statistic, f"`f{bits}`", description, *errors]) + " |")


if __name__ == "__main__":
    main()
