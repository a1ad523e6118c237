#!/usr/bin/env python3
"""Measures what shapes in types cost `cargo check`.

It writes a program of 200 operations, each on fixed shapes of its own, and the same program for ndarray.
Each is checked several times in turn, without incremental compilation and with its dependencies already
checked. The figure is the median CPU time of cargo and rustc. It fails if ours is over twice ndarray's.

Usage: python3 benches/check_time.py [RUNS]
"""
import json
import os
import resource
import shutil
import statistics
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CRATE = ROOT / "target" / "check-time"
OPERATIONS = 200
LIMIT = 2.0

# An operation on `a` (m × n), `b` (n × m) and `v` (n), for rankwise and, where it differs, for ndarray.
KINDS = [
    ("(&a + &b.t()).sum()", None),
    ("(&a * &v).sum()", None),
    ("a.dot(&b).sum()", None),
    ("a.dot(&v).sum()", None),
    ("a.reshape::<Shape![{n}, {m}]>().sum()", "a.to_shape(({n}, {m})).unwrap().sum()"),
    ("a.sum_axis(Ax::<0>).sum()", "a.sum_axis(Axis(0)).sum()"),
    ("a.slice(s![1.., ..]).sum()", None),
    ("Zip::from(&a).and(b.t()).fold(0.0, |sum, x, y| sum + x * y)", None),
    ("{{ a -= &v; a[[0, 1]] }}", None),
    ("a.mapv(f64::sqrt).mean_axis(Ax::<1>).unwrap()[0]", "a.mapv(f64::sqrt).mean_axis(Axis(1)).unwrap()[0]"),
]


def program(fixed):
    """Each operation has a pair of lengths that no other has, so the compiler can reuse no proof."""
    if fixed:
        lines, ones = ["use rankwise::prelude::*;"], "Array::<f64, _>::ones(shape![{}])"
    else:
        lines, ones = ["use ndarray::{Zip, prelude::*};"], "Array::<f64, _>::ones([{}])"
    for number in range(OPERATIONS):
        m, n = 2 + number // 10, 22 + number % 37
        ours, theirs = KINDS[number % len(KINDS)]
        operation = (ours if fixed else theirs or ours).format(m=m, n=n)
        lines.append(f"fn operation_{number}() -> f64 {{")
        for name, binding, lens in [("a", "mut a" if "-=" in ours else "a", f"{m}, {n}"), ("b", "b", f"{n}, {m}"), ("v", "v", n)]:
            if name == "a" or f"&{name}" in ours or f"{name}.t()" in ours:
                lines.append(f"    let {binding} = {ones.format(lens)};")
        lines += [f"    {operation}", "}"]
    calls = "".join(f"    total += operation_{number}();\n" for number in range(OPERATIONS))
    return "\n".join(lines) + f'\nfn main() {{\n    let mut total = 0.0;\n{calls}    println!("{{total}}");\n}}\n'


def check(name):
    """The CPU seconds of one `cargo check` after the program has changed."""
    (CRATE / f"src/bin/{name}.rs").touch()
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = ["cargo", "check", "--quiet", "--bin", name]
    subprocess.run(command, cwd=CRATE, env={**os.environ, "CARGO_INCREMENTAL": "0"}, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main():
    (CRATE / "src/bin").mkdir(parents=True, exist_ok=True)
    (CRATE / "Cargo.toml").write_text(
        '[package]\nname = "check-time"\nedition = "2024"\n[workspace]\n'
        f'[dependencies]\nndarray = "0.17"\nrankwise = {{ path = {json.dumps(str(ROOT))} }}\n'
    )
    shutil.copy(ROOT / "Cargo.lock", CRATE)
    times = {"with_rankwise": [], "with_ndarray": []}
    for name in times:
        (CRATE / f"src/bin/{name}.rs").write_text(program(fixed=name == "with_rankwise"))
        check(name)
    for _ in range(int(sys.argv[1]) if len(sys.argv) > 1 else 7):
        for name in times:
            times[name].append(check(name))
    ours, theirs = map(statistics.median, times.values())
    print(f"rankwise {ours:.2f} s, ndarray {theirs:.2f} s: {ours / theirs:.2f} times as long (limit {LIMIT})")
    sys.exit(ours > LIMIT * theirs)


main()
