# Sourced by the other scripts: installs what is missing, and leaves .venv first on the PATH.

fail() { printf '%s\n' "$@" >&2; exit 1; }

# install_system "DEBIAN PACKAGES" "HOMEBREW PACKAGES" "FEDORA PACKAGES"
install_system() {
  local line
  if command -v apt-get >/dev/null; then
    line="apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $1"
  elif command -v dnf >/dev/null; then
    line="dnf install -y $3"
  elif command -v brew >/dev/null; then
    # shellcheck disable=SC2086
    brew install $2 || fail "Run: brew install $2"
    return
  else
    fail "Install these packages (Debian's names), then run this again: $1"
  fi
  echo "Installing system packages: $1" >&2
  if [ "$(id -u)" = 0 ]; then
    sh -c "$line" >/dev/null && return
  elif sudo -n true 2>/dev/null; then
    sudo sh -c "$line" >/dev/null && return
  fi
  fail "System packages are missing. Run this line, then this script again:" "  sudo sh -c '$line'"
}

find_python() {
  local name
  for name in python3 python3.13 python3.12 python3.11; do
    if "$name" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
      echo "$name"
      return
    fi
  done
  fail "Plumbline needs Python 3.11 or later."
}

# install_python REQUIREMENTS_FILE
install_python() {
  if [ ! -x .venv/bin/pip ]; then
    local python
    python=$(find_python)
    "$python" -c 'import ensurepip' 2>/dev/null || install_system python3-venv python python3
    "$python" -m venv .venv
  fi
  export PATH="$PWD/.venv/bin:$PATH"
  if ! cmp -s "$1" ".venv/installed-$1"; then
    echo "Installing Python packages from $1" >&2
    python -m pip install --quiet --disable-pip-version-check --requirement "$1"
    cp "$1" ".venv/installed-$1"
  fi
}

install_pdf_libraries() {
  if command -v brew >/dev/null; then
    export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib:${DYLD_FALLBACK_LIBRARY_PATH:-}"
  fi
  python -c 'import ctypes.util as c, sys; sys.exit(not c.find_library("pangoft2-1.0"))' ||
    python -c 'import weasyprint' >/dev/null 2>&1 ||
    install_system "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core" pango pango
}
