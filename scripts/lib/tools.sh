# shellcheck shell=bash
# Finds or installs what the scripts need. Tools go outside the checkout, so that a fresh clone reuses them.

WASM_TARGET=wasm32-unknown-unknown
TOOLS=${ROZBOR_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/rozbor}

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
# rustup's cargo comes before the one that Debian's packages put in /usr/bin.
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:${CARGO_HOME:-$HOME/.cargo}/bin:$PATH"

step() { echo "[${SECONDS} s] $*" >&2; }
fail() { echo "error: $*" >&2; exit 1; }
has() { command -v "$1" >/dev/null; }

install_packages() {
  local as_root=()
  has apt-get || fail "install these with your package manager, then run this again: $*"
  if [ "$(id -u)" != 0 ]; then
    has sudo || fail "ask an administrator for: apt-get install $*"
    as_root=(sudo)
  fi
  step "installing $*"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# need COMMAND PACKAGE...
need() { has "$1" || install_packages "${@:2}"; }

# from_conda COMMAND PACKAGE: fails where there is no conda, or it lacks the package.
from_conda() {
  local conda
  has "$1" && return
  conda=$(command -v micromamba mamba conda | head -n 1) || true
  [ -n "$conda" ] || return 1
  step "installing $2 from conda-forge"
  "$conda" create --yes --quiet --prefix "$TOOLS/conda/$1" --channel conda-forge --override-channels "$2" >/dev/null || return
  mkdir -p "$TOOLS/bin"
  ln -sf "$TOOLS/conda/$1/bin/$1" "$TOOLS/bin/"
}

# need_fonts TABLE...: the packages in the tables' second column.
need_fonts() {
  local packages
  mapfile -t packages < <(tail -q -n +2 "$@" | cut -f 2 | sort -u)
  dpkg -s "${packages[@]}" >/dev/null 2>&1 || install_packages "${packages[@]}"
}

need_rust() { has cargo || fail "Rust is missing: install it with rustup, then run this again"; }

need_node_modules() {
  need npm nodejs npm
  node -e 'process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)' || fail "Node.js 20 or later is needed"
  if ! cmp -s package-lock.json node_modules/.installed; then
    step "installing the npm packages"
    npm ci --silent --no-audit --no-fund
    cp package-lock.json node_modules/.installed
  fi
}

# need_python_packages NAME REQUIREMENT...: a virtual environment in $TOOLS/NAME.
need_python_packages() {
  local folder=$TOOLS/$1
  [ "$(cat "$folder/.stamp" 2>/dev/null)" = "${*:2}" ] && "$folder/bin/python" -c '' 2>/dev/null && return
  python3 -c 'import ensurepip' 2>/dev/null || install_packages python3 python3-venv
  step "installing ${*:2}"
  python3 -m venv --clear "$folder"
  "$folder/bin/pip" install --quiet --disable-pip-version-check "${@:2}"
  echo "${*:2}" >"$folder/.stamp"
}

has_wasm_target() { [ -d "$(rustc --print target-libdir --target $WASM_TARGET 2>/dev/null)" ]; }

# Sets WASM_ENV: the variables under which cargo builds for the browser.
need_wasm_target() {
  need_rust
  WASM_ENV=("CARGO_TARGET_DIR=$PWD/target/wasm")
  has_wasm_target && return
  has rustup || fail "this Rust has no $WASM_TARGET target, and there is no rustup to add it"
  if ! RUSTUP_TOOLCHAIN=$TOOLS/toolchain has_wasm_target; then
    step "adding the $WASM_TARGET target"
    rustup target add $WASM_TARGET && return
  fi
  scripts/lib/debian-toolchain.sh "$TOOLS/toolchain"
  WASM_ENV+=("RUSTUP_TOOLCHAIN=$TOOLS/toolchain")
}

for_wasm() { env "${WASM_ENV[@]}" "$@"; }

need_page_tools() {
  need_node_modules
  need_wasm_target
  cargo build --quiet --locked --manifest-path web/bindgen/Cargo.toml --target-dir target/bindgen
}

# build_modules PROFILE NAME...: into target/modules.
build_modules() {
  local name folder=${1/#dev/debug}
  step "compiling ${*:2}"
  # shellcheck disable=SC2046 # One option for each name.
  for_wasm cargo build --locked --target $WASM_TARGET --features web --profile "$1" $(printf -- '--bin=%s ' "${@:2}")
  for name in "${@:2}"; do
    # A stripped module does not list its features, and wasm-bindgen then writes glue that needs none.
    target/bindgen/debug/rozbor-bindgen "target/wasm/$WASM_TARGET/$folder/$name.wasm" target/modules 2>&1 |
      sed '/target_features. custom section is missing/d' >&2
  done
}

# The site as it ships, in dist/.
build_site() {
  need_page_tools
  build_modules web page
  build_modules worker worker
  cargo build --quiet --locked --manifest-path web/gzip/Cargo.toml --target-dir target/gzip
  node web/assemble.js target/modules dist
}

# build_draft PROFILE: the site in target/site, larger and slower than it ships, but sooner.
build_draft() {
  need_page_tools
  build_modules "$1" page worker
  node web/assemble.js target/modules target/site --quick
}

need_chromium() {
  need_node_modules
  [ -n "${ROZBOR_CHROMIUM:-}" ] || has google-chrome || has chromium-browser || need chromium chromium
  # The tests measure the layout, so they need the fonts that the page names.
  if has apt-get && ! fc-list "Liberation Sans" 2>/dev/null | grep . >/dev/null; then
    install_packages fontconfig fonts-liberation fonts-dejavu-core
  fi
}

# test_in_browsers [NAME]...: the files of tests/browser whose names start so, or all of them.
test_in_browsers() {
  local name files=()
  need_chromium
  need pdftotext poppler-utils
  [ -n "${ROZBOR_FIREFOX:-}" ] || has firefox || need firefox-esr firefox-esr
  # Elsewhere the tests in WebKit skip themselves.
  if has apt-get; then
    need WebKitWebDriver webkit2gtk-driver
    need xvfb-run xvfb xauth
  fi
  for name in "${@:-}"; do files+=(tests/browser/"$name"*.test.js); done
  node --test --test-concurrency=1 --test-reporter=spec "${files[@]}"
}
