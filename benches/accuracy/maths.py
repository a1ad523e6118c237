"""Prints true values of the elementary functions at seeded `f64` arguments, from mpmath:

    python benches/accuracy/maths.py 40 > tests/core/maths/true_values.txt

A line has the function, its two arguments, the nearest `f64`, and how many ulp the true value lies above that.
"""

import math
import random
import sys

import mpmath as mp

mp.mp.prec = 120
random.seed(1)
between = random.uniform
signed = lambda x: random.choice((x, -x))
sized = lambda low, high: 2.0 ** between(low, high)
anywhere = lambda: random.choice((between(0, 1.2), between(0, 4), sized(-60, 10), sized(-1074, 1023.9)))
unary = lambda *draws: lambda: (random.choice(draws)(), 0.0)
either = lambda: signed(anywhere())
angle = unary(either, either, lambda: signed(sized(0, 45)), lambda: float(int(sized(0, 42)) * mp.pi / 2))
unit = unary(lambda: between(-1, 1), lambda: between(0.4, 0.7), lambda: signed(1 - sized(-53, 0)), lambda: sized(-1074, 0))
growth = unary(lambda: between(-1.2, 1.2), lambda: between(-50, 50), lambda: between(690, 709.7), lambda: sized(-1074, 0))
positive = unary(anywhere, lambda: between(0.6, 1.5))


def power():
    x = random.choice((anywhere(), between(0.68, 1.45), 1 + signed(sized(-45, -1))))
    return x, random.choice((between(-3, 3), between(-744, 709))) / math.log(x)


def point():
    x = either()
    return x, random.choice((either(), x * between(-1, 1)))


FUNCTIONS = {
    **dict.fromkeys(("sin", "cos", "tan"), angle),
    **dict.fromkeys(("asin", "acos", "atanh"), unit),
    **dict.fromkeys(("atan", "asinh", "cbrt"), unary(either)),
    **dict.fromkeys(("sinh", "cosh", "tanh", "exp", "exp_m1"), growth),
    **dict.fromkeys(("ln", "log2", "log10"), positive),
    "exp2": unary(lambda: between(-2, 2), lambda: between(-1075, 1024)),
    "ln_1p": unary(anywhere, lambda: -sized(-60, 0), lambda: between(-1, 1)),
    "acosh": unary(lambda: 1 + anywhere()),
    "log": lambda: (positive()[0], positive()[0]),
    "powf": power,
    "hypot": point,
    "atan2": point,
}
UNARY = {"exp_m1": mp.expm1, "ln_1p": mp.log1p, "exp2": lambda x: 2**x, "log2": lambda x: mp.log(x, 2)}
UNARY["cbrt"] = lambda x: mp.sign(x) * mp.cbrt(abs(x))
BINARY = {"log": mp.log, "powf": mp.power, "hypot": mp.hypot, "atan2": mp.atan2}

for name, draw in FUNCTIONS.items():
    for _ in range(int(sys.argv[1])):
        x, y = draw()
        if name in BINARY:
            true = BINARY[name](mp.mpf(x), mp.mpf(y))
        else:
            true = (UNARY.get(name) or getattr(mp, name))(mp.mpf(x))
        nearest = float(true)
        if math.isfinite(nearest):
            print(name, x, y, nearest, f"{float((true - nearest) / math.ulp(nearest)):.3f}")
