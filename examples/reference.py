#!/usr/bin/env python3
"""Prints the values that `transformer.rs` and `image_filter.rs` expect, from NumPy in float64."""
import numpy as np


def noise(seed, *shape):
    bits = (np.arange(1, np.prod(shape) + 1) + (seed << 24)).astype(np.uint32) * np.uint32(0x9E3779B9)
    return (((bits ^ bits >> 15) * np.uint32(0x85EBCA6B) >> 8) / 2**24 - 0.5).reshape(shape)


def transformer(batch=4, time=4):
    def linear(seed, x, width):
        return x @ (0.1 * noise(seed, width, x.shape[-1])).T + noise(seed + 100, width)

    def layer_norm(x):
        return (x - x.mean(-1, keepdims=True)) / np.sqrt(x.var(-1, keepdims=True) + 1e-5)

    x = noise(0, batch, time, 768)
    q, k, v = (linear(seed, layer_norm(x), 768).reshape(batch, time, 12, 64).swapaxes(1, 2) for seed in (1, 2, 3))
    raised = np.tril(np.exp(q @ k.swapaxes(2, 3) / 8))
    heads = raised / raised.sum(-1, keepdims=True) @ v
    x = x + linear(4, heads.swapaxes(1, 2).reshape(batch, time, 768), 768)
    hidden = linear(5, layer_norm(x), 3072)
    x = x + linear(6, hidden / 2 * (1 + np.tanh(np.sqrt(2 / np.pi) * (hidden + 0.044715 * hidden**3))), 768)
    return x[:, -1, :2].round(5)


def image_filter():
    def filtered(image, kernel):
        return np.einsum("yxij,ij->yx", np.lib.stride_tricks.sliding_window_view(image, (3, 3)), kernel)

    y, x, channel = np.indices((1080, 1920, 3))
    frame = (x * x // 97 + y * (channel + 2) + x * y // 211) % 256 / 255
    blurred = filtered(frame @ [0.299, 0.587, 0.114], np.outer([1, 2, 1], [1, 2, 1]) / 16)
    small = blurred.reshape(539, 2, 959, 2).mean((1, 3))
    edges = abs(filtered(small, np.outer([1, 2, 1], [-1, 0, 1])))
    corners = [(0, 0), (428, 848), (856, 1696)]
    rows = np.stack([frame[y : y + 224, x : x + 224].transpose(2, 0, 1).ravel() for y, x in corners])
    return np.round([small.mean(), small[100, 700], small[538, 958], edges.mean(), rows[1].mean(), rows[2, 100_000]], 7)


print(transformer().tolist())
print(image_filter().tolist())
