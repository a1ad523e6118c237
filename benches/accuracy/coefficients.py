"""Derives the polynomials of the maths kernels. It needs NumPy and mpmath:

    python benches/accuracy/coefficients.py > src/kernels/maths/coefficients.rs && cargo fmt

Each is the shortest whose share in the relative error of the result stays within a tolerance.
"""

import mpmath as mp
import numpy as np
from mpmath import mpf

mp.mp.prec = 200
NODES = 160


def fit(target, weight, interval, count, bits):
    """Coefficients of `bits` bits, lowest power first, and their largest weighted error."""
    low, high = map(mpf, interval)
    xs = [low + (high - low) * (1 - mp.cospi(mpf(2 * i + 1) / (2 * NODES))) / 2 for i in range(NODES)]
    values, weights = [target(x) for x in xs], np.array([abs(float(weight(x))) for x in xs])
    basis = np.vander([float(x / high) for x in xs], count, increasing=True) * weights[:, None]
    found = [mpf(0)] * count

    def errors():
        return weights * [float(value - mp.polyval(found[::-1], x)) for x, value in zip(xs, values)]

    # The lowest coefficient is rounded first, so that the higher ones can make up for it.
    for first in range(count):
        for _ in range(3 if first == 0 else 1):
            left, emphasis = errors(), np.ones(NODES)
            # Lawson's iteration: least squares that stress the worst nodes tend to the least largest error.
            for _ in range(30):
                root = np.sqrt(emphasis)
                step = np.linalg.lstsq(basis[:, first:] * root[:, None], left * root, rcond=1e-16)[0]
                emphasis *= np.abs(left - basis[:, first:] @ step) + 1e-300
                emphasis = emphasis / emphasis.max() + 1e-9
            for power, change in enumerate(step, first):
                found[power] += mpf(change) / high**power
        with mp.workprec(bits):
            found[first] = +found[first]
    return found, np.abs(errors()).max()


def shortest(target, weight, interval, bits, tolerance):
    for count in range(3, 20):
        found, error = fit(target, weight, interval, count, bits)
        if error < tolerance:
            number = np.float32 if bits == 24 else float
            return "&[" + ", ".join(str(number(float(c))) for c in reversed(found)) + "]"
    raise ArithmeticError("no polynomial is close enough")


def series(name, doc, target, weight, interval, ulps=(0.1, 0.1)):
    single, double = (shortest(target, weight, interval, b, u * 2.0**-b) for b, u in zip((24, 53), ulps))
    print(f"\n/// {doc}\npub(super) const {name}: Series = Series {{ single: {single}, double: {double} }};")


def wide(name, doc, target, weight, interval, bits):
    found = shortest(target, weight, interval, 53, 2.0**-bits)
    print(f"\n/// {doc}\npub(super) const {name}: &[f64] = {found};")


def odd(name, function, limit, **options):
    doc = f"({name.lower()} x − x) / x³ in x², for |x| ≤ {limit}."
    target = lambda z: (function(mp.sqrt(z)) / mp.sqrt(z) - 1) / z
    series(name, doc, target, lambda z: z * mp.sqrt(z) / function(mp.sqrt(z)), (0, limit**2), **options)


print("//! Written by `benches/accuracy/coefficients.py`. The highest power is first.")
print("#![allow(clippy::approx_constant)]\n\nuse super::format::Series;")
odd("SIN", mp.sin, 0.8)
cos = lambda z: mp.cos(mp.sqrt(z))
doc = "(cos x − 1 + x²/2) / x⁴ in x², for |x| ≤ 0.8."
series("COS", doc, lambda z: (cos(z) - 1 + z / 2) / z**2, lambda z: z**2 / cos(z), (0, 0.64))
odd("ASIN", mp.asin, 0.5)
odd("ATAN", mp.atan, 0.5)
odd("SINH", mp.sinh, 0.347)
doc = "(cosh x − 1) / x² in x², for |x| ≤ 0.347."
series("COSH", doc, lambda z: (mp.cosh(mp.sqrt(z)) - 1) / z, lambda z: 2 * z, (0, 0.347**2))
odd("TANH", mp.tanh, 1.0)
doc = "(2ˣ − 1) / x, for |x| ≤ ½."
exp2 = (lambda x: (2**x - 1) / x, lambda x: x / 2**x, (-0.5, 0.5))
series("EXP2", doc, *exp2, ulps=(0.1, 0.2))
wide("EXP2_FOR_SINGLE", doc, *exp2, 27)
roots = (0.707, 1.415)
wide("INVERSE_CBRT", "1 / ∛x to 16 bits, from √½ to √2.", lambda x: 1 / mp.cbrt(x), mp.cbrt, roots, 16)
atanh, ratios = lambda z: 2 * mp.atanh(mp.sqrt(z)) / mp.sqrt(z), (0, 0.1716**2)
doc = "2 atanh(x) / (x ln 2) in x², for |x| ≤ 3 − √8."
wide("LOG2_FOR_SINGLE", doc, lambda z: atanh(z) / mp.ln2, lambda z: 1 / 2.88, ratios, 35)
doc = "(2 atanh x − 2x − ⅔x³) / x⁵ in x², for |x| ≤ 3 − √8."
wide("LN_FOR_POWERS", doc, lambda z: (atanh(z) - 2 - 2 * z / 3) / z**2, lambda z: z**2 / 2, ratios, 68)
