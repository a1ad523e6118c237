#!/usr/bin/env python3
"""Measures what a user's own crate pays for rankwise, beside ndarray.

It compiles program.rs with each, in turn, without incremental compilation and with the dependencies already
built. A figure is the least CPU time of cargo and rustc. Sizes are those of the stripped release programs.
It fails if the two programs print different results.

Usage: python3 benches/twin/build_cost.py [RUNS]
"""
import json
import math
import os
import resource
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
LIBRARIES = {"rankwise": f"{{ path = {json.dumps(str(ROOT))} }}", "ndarray": '"0.17"'}
PROFILES = {"release": "release", "dev": "debug"}


def crate(library):
    return ROOT / "target" / "twin" / library


def write(library):
    (crate(library) / "src").mkdir(parents=True, exist_ok=True)
    (crate(library) / "Cargo.toml").write_text(
        f'[package]\nname = "twin"\nedition = "2024"\n[workspace]\n[profile.release]\nstrip = true\n'
        f'[features]\ndefault = ["{library}"]\nrankwise = []\nndarray = []\n'
        f"[dependencies]\n{library} = {LIBRARIES[library]}\n"
    )


def build(library, profile):
    """The CPU seconds of one build."""
    (crate(library) / "src" / "main.rs").write_text((HERE / "program.rs").read_text())
    environment = {name: value for name, value in os.environ.items() if not name.startswith("CARGO_PROFILE")}
    environment |= {"CARGO_INCREMENTAL": "0", "CARGO_TARGET_DIR": "target"}
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(["cargo", "build", "--quiet", "--profile", profile], cwd=crate(library), env=environment, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def program(library):
    return crate(library) / "target" / "release" / "twin"


def results(library):
    lines = subprocess.run([program(library)], capture_output=True, text=True, check=True).stdout.splitlines()
    return {name: float(value) for name, value, _ in map(str.split, lines)}


def report(name, unit, ours, theirs):
    print(f"| {name} | {ours:.2f} {unit} | {theirs:.2f} {unit} | {ours / theirs:.2f} |")


def main(runs):
    print("| | rankwise | ndarray | Ratio |\n|---|--:|--:|--:|")
    for library in LIBRARIES:
        write(library)
    for profile, name in PROFILES.items():
        # The first round may build the dependencies too.
        rounds = [[build(library, profile) for library in LIBRARIES] for _ in range(runs + 1)]
        report(f"{name} build", "s", *map(min, zip(*rounds)))
    report("program", "MB", *(program(library).stat().st_size / 1e6 for library in LIBRARIES))
    ours, theirs = map(results, LIBRARIES)
    different = [name for name in theirs if not math.isclose(ours[name], theirs[name], rel_tol=1e-4)]
    if different:
        sys.exit(f"the results differ: {', '.join(different)}")


main(int(sys.argv[1]) if len(sys.argv) > 1 else 3)
