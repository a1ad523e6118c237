"""NumPy's side of the benchmark: answers the requests of numpy.rs, one per line."""

import sys
import time

try:
    import numpy as np
except ImportError:
    sys.exit()


def values(number, shape, dtype):
    """The same elements as `contenders::value`."""
    u64 = np.uint64
    bits = (np.arange(np.prod(shape), dtype=u64) + u64(1 + (number << 32))) * u64(0x9E3779B97F4A7C15)
    bits = (bits ^ bits >> u64(31)) * u64(0xBF58476D1CE4E5B9)
    bits = (bits ^ bits >> u64(29)) * u64(0x94D049BB133111EB)
    return (0.5 + (bits >> u64(41)) / 2**23).astype(dtype).reshape(shape)


def standardised_moment(a, order):
    deviations = a - a.mean()
    squares = deviations * deviations
    return squares @ (deviations if order == 3 else squares) / a.size / squares.mean() ** (order / 2)


def central_moments(a):
    deviations = a - a.mean()
    power, moments = np.ones_like(a), [1]
    for _ in range(8):
        power *= deviations
        moments.append(power.mean())
    return moments


def weighted_var(a, weights):
    total = weights.sum()
    deviations = a - weights @ a / total
    return weights @ (deviations * deviations) / total


def add_into(part, a, b, c):
    np.add(a[part], b[part], out=c[part])
    return c


def contraction(op, shape, dtype):
    pattern, *shapes = {
        "EinsumProduct": ("ik,kj->ij", shape[:2], shape[1:]),
        "EinsumScores": ("bhid,bhjd->bhij", shape, shape),
        "EinsumChain": ("ik,kl,lj->ij", shape[:2], shape[1:3], shape[2:]),
        "EinsumBilinear": ("i,ij,j->", shape[:1], shape, shape[1:]),
        "EinsumBatched": ("nik,nkj->nij", shape, shape),
    }[op]
    operands = [values(number, shape, dtype) for number, shape in enumerate(shapes)]
    return lambda: np.einsum(pattern, *operands, optimize=True)


def prepare_solver(name, n, dtype):
    """The solvers whose whole result is compared. The matrix is that of `Solver::element`."""
    m = 4 * n if name == "Lstsq" else n
    noise = (values(0, (m, n), np.float32) - 1) / np.sqrt(np.float32(m))
    a = (noise + np.roll(np.eye(m, n, dtype=np.float32), -(n // 3), axis=0)).astype(dtype)
    b = np.ones(m, dtype)
    return {
        "Inv": lambda: np.linalg.inv(a),
        "Solve": lambda: np.linalg.solve(a, b),
        "Det": lambda: np.linalg.det(a),
        "Lstsq": lambda: np.linalg.lstsq(a, b)[0],
    }.get(name)


def prepare(op, argument, shape, dtype):
    """A function that computes the row, or None."""
    if op.startswith("Einsum"):
        return contraction(op, shape, dtype)
    first, last = shape[:1], shape[-1:]
    shape_a, shape_b = {
        "AddTransposed": (shape, shape[::-1]),
        "AddAssignTransposed": (shape, shape[::-1]),
        "AddRow": (shape, last),
        "WeightedVarAxis": (shape, last if argument else first),
        "MatVec": (shape, last),
        "VecMat": (first, shape),
        "MatMul": (shape[:2], shape[1:]),
    }.get(op, (shape, shape))
    a, b, c = values(0, shape_a, dtype), values(1, shape_b, dtype), values(2, shape_a, dtype)
    operations = {
        "Sum": a.sum,
        "SumStepped": lambda: a[1:][::argument].sum(),
        "SumTransposed": a.T.sum,
        "SumAxis": lambda: a.sum(argument),
        "Variance": lambda: a.var(ddof=1),
        "VarianceAxis": lambda: a.var(argument, ddof=1),
        "Skewness": lambda: standardised_moment(a, 3),
        "Kurtosis": lambda: standardised_moment(a, 4),
        "CentralMoments": lambda: central_moments(a),
        "WeightedVar": lambda: weighted_var(a, b),
        "WeightedVarAxis": lambda: weighted_var(a.T if argument else a, b),
        "GeometricMean": lambda: np.exp(np.log(a).mean()),
        "Norm": lambda: np.linalg.norm(a),
        "Max": a.max,
        "Argmax": a.argmax,
        "Median": lambda: np.median(a),
        "Exp": lambda: np.exp(a),
        "Ln": lambda: np.log(a),
        "Add AddRow": lambda: a + b,
        "AddInto AddIntoDynRank": lambda: np.add(a, b, out=c),
        "AddIntoUnaligned": lambda: add_into(np.s_[1:], a, b, c),
        "AddTransposed": lambda: a + b.T,
        "TransposedCopy": a.T.copy,
        "AddAssignTransposed": lambda: np.add(a, b.T, out=a),
        "SelectColumns": lambda: a[:, [-1, 0]],
        "StackColumns": lambda: np.stack([a, b], 1),
        "ConcatenateTransposed": lambda: np.concatenate([a.T, b.T]),
        "ZipInterior ZipInteriorDynRank": lambda: add_into(np.s_[1:-1, 1:-1], a, b, c),
        "ZipChannels": lambda: add_into(np.s_[..., :-1], a, b, c),
        "Dot MatVec VecMat MatMul InlineProduct50": lambda: a @ b,
        "MergeHeads": lambda: a.swapaxes(1, 2).reshape(shape[0], shape[2], -1),
        "FromBlocks": lambda: np.block([[a, b], [b, a]]),
        "FromRows": lambda: np.stack(list(a)),
        "SumOfArrays": lambda: a.sum(0),
        "DotUnaligned": lambda: a[1:] @ b[:-1],
        "MatMulTransposed": lambda: a @ b.T,
    }
    return next((run for names, run in operations.items() if op in names.split()), None)


def top_ten(a):
    k = min(10, a.shape[1])
    positions = np.argpartition(a, -k, 1)[:, -k:]
    order = np.argsort(-np.take_along_axis(a, positions, 1), 1)
    return np.take_along_axis(a, np.take_along_axis(positions, order, 1), 1)


def shift(a):
    a[:, 1:] = a[:, :-1]
    return a


def prepare_tool(tool, shape, dtype):
    """A function that computes the row of a `Tool`."""
    windows = np.lib.stride_tricks.sliding_window_view
    a, b, kernel = values(0, shape, dtype), values(1, shape, dtype), values(1, (3, 3), dtype)
    z, pixels, table = a + 1j * b, ((a - 0.5) * 256).astype(np.uint8), np.sort(values(1, 1000, dtype))
    squares, places = table**2, np.arange(1, shape[-1] + 1, dtype=dtype) ** 2
    return {
        "Maximum": lambda: np.maximum(a, b),
        "Atan2": lambda: np.arctan2(a, b),
        "ComplexAbs": lambda: np.abs(z),
        "ComplexArg": lambda: np.angle(z),
        "SumAs": lambda: pixels.sum(dtype=np.uint64),
        "SumAsFloat": lambda: pixels.sum(dtype=dtype),
        "SumColumnsAs": lambda: pixels.sum(0, dtype=np.uint32),
        "SumColumnsAsFloat": lambda: pixels.sum(0, dtype=dtype),
        "CumsumAs": lambda: pixels.cumsum(dtype=np.uint32),
        "Unique": lambda: np.unique(a),
        "UniqueCounts": lambda: np.unique_counts(pixels).counts,
        "Searchsorted": lambda: table.searchsorted(a),
        "Bincount": lambda: np.bincount(pixels, minlength=256),
        "WeightedBincount": lambda: np.bincount(pixels, b, minlength=256),
        "Interp": lambda: np.interp(a, table, squares),
        "GradientDown": lambda: np.gradient(a, axis=0),
        "GradientAcross": lambda: np.gradient(a, axis=1),
        "GradientUneven": lambda: np.gradient(a, places, axis=1),
        "TopTen": lambda: top_ten(a),
        "LinspaceExclusive": lambda: np.linspace(0.1, 0.7, a.size, endpoint=False),
        "RollingMean": lambda: windows(a, min(16, a.size)).mean(1),
        "Convolution": lambda: np.einsum("yxij,ij->yx", windows(a, (3, 3)), kernel),
        "WeightedHistogram": lambda: np.histogram(a, 64, (0.5, 1.5), weights=b)[0],
        "WeightedMedian": lambda: np.quantile(a, 0.5, weights=b, method="inverted_cdf"),
        "Shift": lambda: shift(a),
    }[tool]


def reply(number, payload=b""):
    sys.stdout.buffer.write(b"%d\n" % number + payload)
    sys.stdout.buffer.flush()


def serve():
    run = None
    for line in sys.stdin:
        request, *words = line.split()
        if request == "row":
            op, _, argument = words[0].rstrip(")").partition("(")
            dtype = np.float32 if words[1] == "F32" else np.float64
            shape = tuple(map(int, words[2:]))
            if op == "Tool":
                run = prepare_tool(argument, shape, dtype)
            elif op == "Linalg":
                run = prepare_solver(argument, shape[0], dtype)
            elif op == "InlineLinalg":
                run = None
            else:
                run = prepare(op, int(argument or 0), shape, dtype)
            result = np.asarray(run() if run else [], dtype=np.float64)
            reply(result.size, result.tobytes())
        elif request == "time":
            start = time.perf_counter_ns()
            for _ in range(int(words[0])):
                run()
            reply(time.perf_counter_ns() - start)
        else:
            reply(0)


serve()
