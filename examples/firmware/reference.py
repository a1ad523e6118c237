#!/usr/bin/env python3
"""Writes src/window.bin, a simulated accelerometer trace, and src/expected.rs, from NumPy in float64.

Run `cargo fmt` afterwards.
"""
from pathlib import Path

import numpy as np

SAMPLES, COUNTS_PER_G, DT, DRIFT, NOISE = 64, 4096, 0.01, 1e-3, [9e-4, 5e-4]

time = np.arange(SAMPLES) * DT
shake = np.random.RandomState(1).normal(size=(SAMPLES, 3)) @ [[0.03, 0.01, 0], [0, 0.02, -0.01], [0, 0, 0.04]]
tilting = np.stack([0.05 + 0.4 * time, -0.1 - 0.25 * time, 0.98 - 0.1 * time], axis=1)
counts = np.rint((tilting + shake) * COUNTS_PER_G).astype("<i2")

g = counts / COUNTS_PER_G
covariance = np.cov(g, rowvar=False)

# The textbook update, which takes both measurements at once and inverts a matrix.
step, observe = np.eye(4) + DT * np.eye(4, k=2), np.eye(2, 4)
state, error = np.zeros(4), np.eye(4)
for sample in g:
    state, error = step @ state, step @ error @ step.T + DRIFT * np.eye(4)
    gain = error @ observe.T @ np.linalg.inv(observe @ error @ observe.T + np.diag(NOISE))
    state, error = state + gain @ (sample[:2] - observe @ state), error - gain @ observe @ error

results = dict(MEAN=g.mean(0), STD=g.std(0, ddof=1), MIN=g.min(0), MAX=g.max(0), COVARIANCE=covariance, STATE=state)

plate = np.full((12, 16), 20.0)
plate[0, 3:9], plate[:, -1] = 100, -5
for _ in range(50):
    plate[1:-1, 1:-1] += 0.2 * (np.diff(plate, 2, axis=0)[:, 1:-1] + np.diff(plate, 2, axis=1)[1:-1])
results["HEAT"] = plate[3]

# A radar sees the range and the direction of a target that moves at a steady speed.
noise = np.random.RandomState(2).normal(size=(12, 3)) * [0.1, 0.01, 0.01]
look = lambda x, y: np.array([np.hypot(x, y), x / np.hypot(x, y), y / np.hypot(x, y)])
echoes = np.float32([look(10 - 0.8 * k, 5 + 0.6 * k) for k in range(1, 13)] + noise)


def update(state, error, slope, surprise, variances):
    gain = error @ slope.T @ np.linalg.inv(slope @ error @ slope.T + np.diag(variances))
    return state + gain @ surprise, error - gain @ slope @ error


step, state, error = np.eye(4) + np.eye(4, k=2), np.array([9.0, 6.0, 0.0, 0.0]), np.eye(4)
for echo in echoes:
    state, error = step @ state, step @ error @ step.T + DRIFT * np.eye(4)
    r, c, s = seen = look(*state[:2])
    slope = np.array([[c, s, 0, 0], [s * s / r, -c * s / r, 0, 0], [-c * s / r, c * c / r, 0, 0]])
    state, error = update(state, error, slope, echo - seen, [1e-2, 1e-4, 1e-4])
# At the end, a second sensor says that the speed is 1.
speed = np.hypot(*state[2:])
state, error = update(state, error, np.array([[0, 0, *state[2:] / speed]]), [1 - speed], [1e-2])
results.update(ECHOES=echoes, TRACK=state)

lines = ["//! Written by `reference.py`.", ""]
for name, values in results.items():
    numbers = ", ".join(str(np.float32(value)) for value in values.flat)
    lines.append(f"pub const {name}: [f32; {values.size}] = [{numbers}];")
source = Path(__file__).parent / "src"
(source / "window.bin").write_bytes(counts.tobytes())
(source / "expected.rs").write_text("\n".join(lines) + "\n")
