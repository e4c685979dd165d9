//! Long work as a future that pauses often, so that a page can paint and cancel it.
//!
//! A worker would do too, but none can start both from `file://` and in a sandboxed frame under a strict policy.

use std::cell::Cell;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// A step is about a microsecond of work, so pauses come about a millisecond apart.
const STEPS_BETWEEN_PAUSES: u32 = 1000;

#[derive(Debug, Default)]
pub struct Progress {
    steps: Cell<u32>,
    done: Cell<f64>,
    has_paused: Cell<bool>,
}

impl Progress {
    /// Counts work, and pauses when enough has been done.
    pub async fn step(&self, steps: u32, done: usize, total: usize) {
        self.steps.set(self.steps.get() + steps);
        if self.steps.get() < STEPS_BETWEEN_PAUSES {
            return;
        }
        self.done.set(done as f64 / total.max(1) as f64);
        self.pause().await;
    }

    /// For use between two passes over a large input, each of which cannot pause.
    pub async fn pause(&self) {
        self.steps.set(0);
        self.has_paused.set(true);
        let mut has_paused = false;
        std::future::poll_fn(
            |_| if std::mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending },
        )
        .await;
    }

    /// Whether the work has paused since this was last asked. Work that is pending otherwise is waiting to be woken.
    pub fn take_pause(&self) -> bool {
        self.has_paused.take()
    }

    /// From 0 to 1.
    pub fn fraction_done(&self) -> f64 {
        self.done.get()
    }
}

/// Runs paced work to its end without a break.
pub fn block_on<T>(work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    loop {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}
