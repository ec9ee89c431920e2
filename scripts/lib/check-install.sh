#!/usr/bin/env bash
# Checks that `cargo install` gives a `rozbor` that reads a table and a scan, from the last commit by git URL and from the packaged crate.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# check NAME SOURCE...; in the quick profile and in one target folder, so that the dependencies are compiled once.
check() {
  cargo install --quiet --locked --profile quick --target-dir "$root/target/install" --root "$work/$1" "${@:2}" 2>"$work/log" ||
    { cat "$work/log" >&2; exit 1; }
  [ "$(ls "$work/$1/bin")" = rozbor ] || { echo "error: $1 installs more than rozbor" >&2; exit 1; }
  "$work/$1/bin/rozbor" analyze "$root/tests/cases/bakery/statements.tsv" | node -e '
    const ratio = JSON.parse(require("fs").readFileSync(0)).values.current_ratio["2022"].value;
    require("assert").equal(Number(ratio).toFixed(2), "1.03");'
  "$work/$1/bin/rozbor" analyze --strict "$root/samples/scan.pdf" | node -e '
    require("assert").equal(JSON.parse(require("fs").readFileSync(0)).values.eat["2025"].value, "2317");'
  echo "installed from $1: works"
}

cd "$root"
cargo package --quiet --locked --allow-dirty --no-verify --target-dir "$work/package"
cd "$work"
# With new times, or cargo would take an earlier build for fresh.
tar -xzmf package/package/rozbor-*.crate
check crate --path rozbor-*/
if [ -e "$root/.git" ]; then
  git clone --quiet "$root" clone
  check git --git "file://$work/clone" rozbor
else
  echo "SKIPPED: installing by git URL, since this is not a git checkout"
fi
