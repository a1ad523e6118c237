"""The arrays that the tests exchange with NumPy. tests/interop/npy.rs has the same values.

    python samples.py write DIRECTORY    has NumPy write the files in tests/data/npy
    python samples.py check DIRECTORY    has NumPy read the files that rankwise wrote
"""

import sys
from pathlib import Path

import numpy as np

CUBE = np.arange(24, dtype="<f8").reshape(2, 3, 4) / 4

LAYOUTS = {
    "c_order": CUBE,
    "fortran_order": np.asfortranarray(CUBE),
    "strided": CUBE[::-1, :, ::2],
    "broadcast": np.broadcast_to(CUBE[0, 0], (3, 4)),
    "vector": CUBE[1, 2],
    "scalar": np.array(2.5, dtype="<f8"),
    "empty": np.zeros((2, 0, 3), dtype="<f8"),
}


def each_type():
    """A 2x3 array of each element type, with its extreme values."""
    yield "bool", [True, False, False, True, True, False]
    for name in [f"{sign}int{bits}" for sign in ("", "u") for bits in (8, 16, 32, 64)]:
        yield name, [np.iinfo(name).min, 0, 1, 2, 100, np.iinfo(name).max]
    for name in ("float32", "float64"):
        yield name, [np.finfo(name).min, -0.0, np.finfo(name).tiny, 0.1, np.inf, np.nan]
    for name in ("complex64", "complex128"):
        yield name, [complex(k, -0.5 - k) for k in range(6)]


TYPES = {name: np.array(values, dtype=name).reshape(2, 3) for name, values in each_type()}


def write(directory):
    unreadable = {
        "objects": np.array([{"a": 1}, None], dtype=object),
        "strings": np.array(["one", "two"]),
        "records": np.zeros(2, dtype=[("x)", "<f8", (2,)), ("it's", [("y", "<i4")])]),
        "dates": np.array(["2020-01-01"], dtype="<M8[D]"),
        "float16": np.ones(2, dtype="<f2"),
    }
    for name, array in {**LAYOUTS, **unreadable, "big_endian": CUBE.astype(">f8")}.items():
        np.save(directory / name, array)
    for major in (2, 3):
        with open(directory / f"version_{major}.npy", "wb") as file:
            np.lib.format.write_array(file, CUBE, version=(major, 0))
    np.savez(directory / "types.npz", **TYPES)
    swapped = {name: array.astype(array.dtype.newbyteorder(">"), order="F") for name, array in TYPES.items()}
    np.savez_compressed(directory / "types_big_endian_fortran_compressed.npz", **swapped)


def compare(name, found, expected):
    same = (found.dtype, found.shape, found.tobytes()) == (expected.dtype, expected.shape, expected.tobytes())
    if not same:
        sys.exit(f"{name}: expected {expected!r}, found {found!r}")


def check(directory):
    for name, expected in LAYOUTS.items():
        compare(name, np.load(directory / f"{name}.npy"), expected)
    for file in ("types.npz", "types_compressed.npz"):
        with np.load(directory / file) as archive:
            for name, expected in TYPES.items():
                compare(f"{file}: {name}", archive[name], expected)
    print(f"NumPy {np.__version__} read {len(LAYOUTS) + 2 * len(TYPES)} arrays")


if __name__ == "__main__":
    {"write": write, "check": check}[sys.argv[1]](Path(sys.argv[2]))
