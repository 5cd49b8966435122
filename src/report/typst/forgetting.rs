//! Keeps Typst's cache small while a very long dossier is laid out.
//!
//! It costs time, since the second pass, which fills in the page numbers, then finds less of the first.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

/// The bytes of Typst source, about those of thirty lifts, up to which time counts for more than memory.
pub const LONGEST_CACHED: usize = 20_000_000;

/// What has not been used for this many periods is forgotten.
const AGE: usize = 2;
const PERIOD: Duration = Duration::from_millis(50);

pub fn forgetfully<T>(work: impl FnOnce() -> T) -> T {
    let (working, done) = mpsc::channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            while done.recv_timeout(PERIOD) == Err(RecvTimeoutError::Timeout) {
                comemo::evict(AGE);
            }
        });
        let _working = working;
        work()
    })
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering};

    use super::*;

    #[test]
    fn what_lies_unused_is_worked_anew() {
        static WORKINGS: AtomicUsize = AtomicUsize::new(0);
        #[comemo::memoize]
        fn working() -> usize {
            WORKINGS.fetch_add(1, Ordering::SeqCst)
        }
        assert_eq!([working(), working()], [0, 0]);
        let after_a_pause = |pause: u32| {
            std::thread::sleep(PERIOD * 4 * pause);
            working()
        };
        assert!(forgetfully(|| (1..10).map(after_a_pause).any(|count| count > 0)));
    }
}
