# Sourced by scripts/run and scripts/test. All it says goes to standard error.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
venv=$root/.venv
ocr_packages=(tesseract-ocr tesseract-ocr-frk tesseract-ocr-script-frak)

# Install Debian packages as root; anyone else is told the command, and goes on without them.
system_packages() {
  local missing=() package
  if ! command -v dpkg-query >/dev/null; then
    command -v tesseract >/dev/null ||
      echo "For Fraktur, install Tesseract with its German models (macOS: brew install tesseract-lang)."
    return 0
  fi
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *"ok installed" ]] ||
      missing+=("$package")
  done
  [[ ${#missing[@]} -gt 0 ]] || return 0
  if [[ $(id -u) -eq 0 ]] && { apt-get update -q || true; } &&
    DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends "${missing[@]}"; then
    return 0
  fi
  echo "Going on without some system packages. To get them: sudo apt-get install ${missing[*]}"
} >&2 </dev/null

# Make the virtual environment with the given extra, again only when pyproject.toml has changed.
environment() {
  local stamp=$venv/installed-$1 python
  cmp -s "$root/pyproject.toml" "$stamp" && return 0
  if [[ ! -x $venv/bin/pip ]]; then
    for python in python3 python3.13 python3.12 python3.11 ""; do
      "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && break
    done
    [[ -n $python ]] || { echo "Titelblatt needs Python 3.11 or later."; exit 3; }
    "$python" -c 'import ensurepip' 2>/dev/null || system_packages python3-venv
    "$python" -m venv "$venv" || exit 3
  fi
  echo "Installing Titelblatt into $venv; the first time takes a few minutes."
  "$venv/bin/pip" install --quiet --editable "$root[$1]" || exit 3
  cp "$root/pyproject.toml" "$stamp"
} >&2 </dev/null
