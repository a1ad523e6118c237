#!/usr/bin/env bash
# CPU time of a clean release build of an empty program: with rankwise, and with ndarray and ndarray-stats.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
unset CARGO_TARGET_DIR
TIMEFORMAT='%U %S'

measure() {
  mkdir -p "$work/$1/src"
  echo 'fn main() {}' >"$work/$1/src/main.rs"
  printf '[package]\nname = "empty"\nedition = "2024"\n[dependencies]\n%b\n' "$2" >"$work/$1/Cargo.toml"
  cd "$work/$1"
  cargo fetch --quiet
  { time cargo build --quiet --release --jobs 1; } 2>&1 | awk '{ print $1 + $2 }'
}

ours=$(measure ours "rankwise.path = \"$root\"")
peers=$(measure peers 'ndarray = "0.17"\nndarray-stats = "0.7"')
awk "BEGIN { printf \"rankwise %.1f s, ndarray and ndarray-stats %.1f s, ratio %.2f\n\", $ours, $peers, $peers / $ours }"
