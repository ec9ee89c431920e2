//! Scans many pages, on as many cores as are free.

use std::{
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
    thread,
};

use super::{grey::Grey, scan::Scan};
use crate::{import::Task, text::Message};

/// Each holds a page in memory.
pub const MOST_THREADS: usize = 4;
/// As much as the main thread has, for drawings that nest.
const STACK_BYTES: usize = 8 << 20;

/// The threads that are scanning, for all files, since a batch reads several at once.
static BUSY: AtomicUsize = AtomicUsize::new(0);

/// Counts a thread as busy for as long as it lives.
struct Busy(usize);

impl Busy {
    fn new() -> Busy {
        Busy(BUSY.fetch_add(1, Relaxed) + 1)
    }
}

impl Drop for Busy {
    fn drop(&mut self) {
        BUSY.fetch_sub(1, Relaxed);
    }
}

/// In the order of their pages. Stops at the first picture that cannot be had.
pub fn scan_all(
    tasks: &[Task],
    picture: &(dyn Fn(usize) -> Result<Grey, Message> + Sync),
    progress: &mut dyn FnMut(usize, usize),
) -> Result<Vec<Scan>, Message> {
    let (next, done) = (AtomicUsize::new(0), AtomicUsize::new(0));
    let work = |tell: &mut dyn FnMut(usize)| {
        let mut scans = Vec::new();
        while let Some(task) = tasks.get(next.fetch_add(1, Relaxed)) {
            tell(done.load(Relaxed));
            let picture = picture(task.page).inspect_err(|_| next.store(tasks.len(), Relaxed));
            scans.push((task.page, picture.map(|picture| Scan::of(task.page, picture, task.is_wanted))));
            done.fetch_add(1, Relaxed);
        }
        scans
    };
    let _own = Busy::new();
    // WebAssembly knows of no cores.
    let cores = thread::available_parallelism().map_or(1, usize::from).min(MOST_THREADS);
    let mut own_work = || work(&mut |done| progress(done, tasks.len()));
    let mut scans = match cores {
        1 => own_work(),
        _ => thread::scope(|scope| {
            let free = (1..tasks.len()).map(|_| Busy::new()).take_while(|busy| busy.0 <= cores);
            let start = |busy: Busy| {
                let work = &work;
                thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, move || (work(&mut |_| {}), busy).0)
            };
            let helpers: Vec<_> = free.flat_map(start).collect();
            let mut scans = own_work();
            for helper in helpers {
                scans.extend(helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            }
            scans
        }),
    };
    scans.sort_by_key(|(page, _)| *page);
    scans.into_iter().map(|(_, scan)| scan).collect()
}
