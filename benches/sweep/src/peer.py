"""NumPy's column of the sweep. It answers one request a line."""

import sys
import time

import numpy as np
from numpy.lib.stride_tricks import as_strided, sliding_window_view

TYPES = {"f64": np.float64, "f32": np.float32, "i32": np.int32, "u8": np.uint8}


def random(stream, count):
    bits = np.arange(count, dtype=np.uint64) + np.uint64(stream << 40)
    for _ in range(3):
        bits = (bits ^ (bits >> np.uint64(31))) * np.uint64(0x9E3779B97F4A7C15)
    return bits ^ (bits >> np.uint64(32))


def inputs(element, rows, columns, down, across):
    kind, step = TYPES[element], min(down, across)
    count = rows * columns * step

    def unit(bits):
        return (bits >> np.uint64(11)) / 2.0**53

    def small(stream, count):
        bits = random(stream, count)
        return (0.05 + 0.9 * unit(bits) if element[0] == "f" else 1 + bits % 100).astype(kind)

    def matrix(memory):
        return as_strided(memory, (rows, columns), (down * memory.itemsize, across * memory.itemsize))

    first, second, bits = small(1, count), small(2, count), random(3, count)
    cube = matrix(first).reshape(2, rows // 2, columns)
    return dict(
        np=np, T=kind, windows=sliding_window_view,
        a=matrix(first), b=matrix(second), out=matrix(first.copy()),
        keys=matrix((2000 * unit(bits) - 1000 if element[0] == "f" else bits).astype(kind)),
        square=small(4, columns * columns).reshape(columns, columns),
        column=second[:rows, None], row=second[:columns], tall=second[:rows],
        v=first[::step], w=second[::step], knots=np.sort(small(5, 256)), cube=cube, d=cube,
        mask=matrix(random(6, count) % 2 == 1), never=matrix(np.full(count, False)),
        places=matrix((random(9, count) % columns).astype(np.intp)),
        some_rows=(random(7, rows) % rows).astype(np.intp),
        some_columns=(random(8, columns) % columns).astype(np.intp),
    )


def flat(result):
    parts = result if isinstance(result, tuple) else [result]
    return np.concatenate([np.asarray(part, dtype=np.float64).ravel() for part in parts])


def reply(number, payload=b""):
    sys.stdout.buffer.write(b"%d\n" % number + payload)
    sys.stdout.buffer.flush()


np.seterr(all="ignore")
for request in sys.stdin:
    verb, *words = request.rstrip("\n").split("\t")
    if verb == "row":
        names = inputs(words[0], *map(int, words[1:5]))
        *statements, last = words[5].split("; ")
        exec("def call():\n" + "".join(f" {line}\n" for line in statements) + f" return {last}", names)
        call = names["call"]
        result = call()
        result = flat(names["out"] if result is None else result)
        reply(result.size, result.tobytes())
    elif verb == "time":
        start = time.perf_counter_ns()
        for _ in range(int(words[0])):
            call()
        reply(time.perf_counter_ns() - start)
    else:
        reply(0)
