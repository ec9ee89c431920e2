#!/usr/bin/env bash
# Checks the licences of the crates, and their advisories where the database can be reached.
set -euo pipefail
# shellcheck source=scripts/lib/tools.sh
. "$(dirname "$0")/tools.sh"

from_conda cargo-deny cargo-deny || cargo install --quiet --locked --debug --root "$TOOLS" cargo-deny
cargo-deny --locked check --hide-inclusion-graph licenses
if GIT_TERMINAL_PROMPT=0 cargo-deny fetch db 2>/dev/null; then
  cargo-deny --locked check advisories
else
  echo "SKIPPED: the advisories, since their database cannot be reached"
fi
