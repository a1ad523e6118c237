#!/usr/bin/env bash
# CPU time of a clean release build of an empty program: with rankwise, and with ndarray and ndarray-stats.
# They take turns, and each has the best of five builds.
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
  rm -rf target
  cargo fetch --quiet
  { time cargo build --quiet --release --jobs 1; } 2>&1 | awk '{ print $1 + $2 }'
}

for _ in 1 2 3 4 5; do
  (measure ours "rankwise.path = \"$root\"") >>"$work/ours.txt"
  (measure peers 'ndarray = "0.17"\nndarray-stats = "0.7"') >>"$work/peers.txt"
done
ours=$(sort -n "$work/ours.txt" | sed -n 1p)
peers=$(sort -n "$work/peers.txt" | sed -n 1p)
awk "BEGIN { printf \"rankwise %.1f s, ndarray and ndarray-stats %.1f s, ratio %.2f\n\", $ours, $peers, $peers / $ours }"
