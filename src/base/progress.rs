//! Runs long work as a future that pauses often, so that the page can paint and can cancel the work.
//!
//! A web worker would do this too, but no worker starts both from `file://` and in a sandboxed frame under a strict
//! content security policy.

use std::cell::Cell;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// A step is about a microsecond of work, so pauses come about a millisecond apart.
const STEPS_BETWEEN_PAUSES: u32 = 1000;

/// Records how far a long task has come, and pauses the task at intervals.
#[derive(Debug, Default)]
pub struct Progress {
    steps_since_pause: Cell<u32>,
    fraction_done: Cell<f64>,
    has_paused: Cell<bool>,
}

impl Progress {
    /// Counts `steps` of work, and pauses when enough have been done. `done` of `total` items are finished so far.
    pub async fn step(&self, steps: u32, done: usize, total: usize) {
        self.steps_since_pause.set(self.steps_since_pause.get() + steps);
        if self.steps_since_pause.get() < STEPS_BETWEEN_PAUSES {
            return;
        }
        self.fraction_done.set(done as f64 / total.max(1) as f64);
        self.pause().await;
    }

    /// Pauses now. Call this between two passes over a large input if the passes themselves cannot pause.
    pub async fn pause(&self) {
        self.steps_since_pause.set(0);
        self.has_paused.set(true);
        let mut was_polled = false;
        std::future::poll_fn(|_| {
            if was_polled {
                return Poll::Ready(());
            }
            was_polled = true;
            Poll::Pending
        })
        .await;
    }

    /// Whether the work has paused since the last call. Work that is pending without a pause is waiting to be woken.
    pub fn take_has_paused(&self) -> bool {
        self.has_paused.take()
    }

    /// The part of the work that is finished, from 0 to 1.
    pub fn fraction_done(&self) -> f64 {
        self.fraction_done.get()
    }
}

/// Runs a future to its end on this thread, and resumes it at once after each pause.
pub fn block_on<T>(work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    loop {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}
