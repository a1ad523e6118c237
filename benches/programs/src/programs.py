"""The programs in NumPy, and a loop that answers the benchmark's requests."""

import sys
import time

import numpy as np


def jacobi_1d(a):
    a, b = a.copy(), a.copy()
    for _ in range(50):
        b[1:-1] = 0.33333 * (a[:-2] + a[1:-1] + a[2:])
        a[1:-1] = 0.33333 * (b[:-2] + b[1:-1] + b[2:])
    return a


def jacobi_2d(a):
    a, b = a.copy(), a.copy()
    for _ in range(10):
        for new, old in (b, a), (a, b):
            new[1:-1, 1:-1] = 0.2 * (old[1:-1, 1:-1] + old[1:-1, :-2] + old[1:-1, 2:] + old[2:, 1:-1] + old[:-2, 1:-1])
    return a


def heat_3d(a):
    a, b = a.copy(), a.copy()
    for _ in range(10):
        c = a[1:-1, 1:-1, 1:-1]
        x = a[2:, 1:-1, 1:-1] - 2.0 * c + a[:-2, 1:-1, 1:-1]
        y = a[1:-1, 2:, 1:-1] - 2.0 * c + a[1:-1, :-2, 1:-1]
        z = a[1:-1, 1:-1, 2:] - 2.0 * c + a[1:-1, 1:-1, :-2]
        b[1:-1, 1:-1, 1:-1] = 0.125 * (x + y + z) + c
        a, b = b, a
    return a


def fdtd_2d(ex, ey, hz):
    ex, ey, hz = ex.copy(), ey.copy(), hz.copy()
    for t in range(20):
        ey[0] = t
        ey[1:] -= 0.5 * (hz[1:] - hz[:-1])
        ex[:, 1:] -= 0.5 * (hz[:, 1:] - hz[:, :-1])
        hz[:-1, :-1] -= 0.7 * (ex[:-1, 1:] - ex[:-1, :-1] + ey[1:, :-1] - ey[:-1, :-1])
    return hz


def hdiff(a, c):
    lap = 4.0 * a[1:-1, 1:-1] - (a[2:, 1:-1] + a[:-2, 1:-1] + a[1:-1, 2:] + a[1:-1, :-2])
    fx = lap[1:, 1:-1] - lap[:-1, 1:-1]
    fx[fx * (a[2:-1, 2:-2] - a[1:-2, 2:-2]) > 0] = 0
    fy = lap[1:-1, 1:] - lap[1:-1, :-1]
    fy[fy * (a[2:-2, 2:-1] - a[2:-2, 1:-2]) > 0] = 0
    return a[2:-2, 2:-2] - c * (fx[1:] - fx[:-1] + fy[:, 1:] - fy[:, :-1])


def softmax(x):
    e = np.exp(x - x.max(2, keepdims=True))
    return e / e.sum(2, keepdims=True)


def mlp(x, w1, b1, w2, b2):
    hidden = np.maximum((x - 0.5) @ w1 + b1, 0)
    return np.maximum(hidden @ w2 + b2, 0)


def conv2d(x, w):
    out = np.zeros((8, 22, 22, 16), np.float32)
    for i in range(22):
        for j in range(22):
            terms = x[:, i : i + 3, j : j + 3, :, None] * w
            out[:, i, j] = terms.sum(1).sum(1).sum(1)
    return out


def nbody(start, mass):
    position, velocity = start.copy(), np.zeros((150, 3))
    for _ in range(10):
        dx, dy, dz = (position[:, k] - position[:, k, None] for k in range(3))
        weight = (dx**2 + dy**2 + dz**2 + 0.01) ** -1.5
        for k, d in enumerate((dx, dy, dz)):
            velocity[:, k] += 0.001 * ((d * weight) @ mass)
        position += 0.001 * velocity
    return position


def covariance(a):
    return np.cov(a.T)


def correlation(a):
    z = (a - a.mean(0)) / (a.std(0) * 600**0.5)
    out = np.eye(200)
    for i in range(199):
        out[i, i + 1 :] = out[i + 1 :, i] = z[:, i] @ z[:, i + 1 :]
    return out


def azimuthal_histogram(radius, data):
    counts = np.histogram(radius, 256, (0, 1))[0]
    return np.histogram(radius, 256, (0, 1), weights=data)[0] / counts


def azimuthal_masks(radius, data):
    return np.array([data[(radius >= i / 40) & (radius < (i + 1) / 40)].mean() for i in range(40)])


def mandelbrot(u, v):
    cx, cy = 3.0 * u - 2.0, 2.0 * v - 1.0
    x, y, steps = np.zeros((3, 200, 200))
    for n in range(30):
        inside = x * x + y * y < 4.0
        steps[inside] = n
        x, y = np.where(inside, x * x - y * y + cx, x), np.where(inside, 2.0 * x * y + cy, y)
    return steps


def floyd_warshall(a):
    path = (a * 1000.0).astype(np.int32)
    for k in range(200):
        path = np.minimum(path, path[:, k, None] + path[k])
    return path


def arc_distance(t1, p1, t2, p2):
    h = np.sin((t2 - t1) / 2) ** 2 + np.cos(t1) * np.cos(t2) * np.sin((p2 - p1) / 2) ** 2
    return 2 * np.arctan2(np.sqrt(h), np.sqrt(1 - h))


def gemver(a, u, v):
    b = a + np.outer(u, v) + np.outer(v, u)
    return 1.5 * (b @ (1.2 * (u @ b) + v))


def atax(a, x):
    return (a @ x) @ a


def go_fast(a):
    return a + np.tanh(a.diagonal()).sum()


def clip(a, b):
    return np.clip(a, 0.2, 0.8) * 4.0 + b * 3.0 + 9.0


def gelu(x):
    return 0.5 * x * (1.0 + np.tanh(0.7978846 * (x + 0.044715 * x * x * x)))


def receive():
    """An array: a line with the bytes of an element and the lengths, and then the elements as `f64`."""
    size, *lens = map(int, sys.stdin.buffer.readline().split())
    return np.frombuffer(sys.stdin.buffer.read(8 * np.prod(lens))).astype(f"f{size}").reshape(lens)


def reply(number, body=b""):
    sys.stdout.buffer.write(b"%d\n" % number + body)
    sys.stdout.buffer.flush()


while request := sys.stdin.buffer.readline().decode().split():
    if request == ["time"]:
        start = time.perf_counter_ns()
        program(*inputs)
        reply(time.perf_counter_ns() - start)
    else:
        program, inputs = globals()[request[0]], [receive() for _ in range(int(request[1]))]
        result = program(*inputs)
        reply(result.size, result.astype(float).tobytes())
