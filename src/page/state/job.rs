//! Runs long work in slices between the browser's frames, so that the page can show its progress and cancel it.

use crate::base::progress::Progress;
use crate::page::platform::browser::{next_frame, next_task};
use leptos::prelude::*;
use std::pin::Pin;
use std::task::Poll;

/// A slice leaves some of a 16 ms frame for painting.
const SLICE_MS: f64 = 12.0;

/// Runs one piece of work at a time.
#[derive(Clone, Copy, Default)]
pub struct BackgroundJob {
    /// How much is done, from 0 to 1. `None` while nothing runs.
    pub progress: RwSignal<Option<f64>>,
    /// Goes up with each cancellation. Work stops once the generation that it started in has passed.
    generation: StoredValue<u32>,
}

impl BackgroundJob {
    pub fn cancel(self) {
        *self.generation.write_value() += 1;
        self.progress.set(None);
    }

    /// Starts work in the place of any earlier. What fits in the first slice is done before the page is painted again.
    pub fn start(self, work: impl AsyncFnOnce(&Progress) + 'static) {
        self.cancel();
        let generation = self.generation.get_value();
        self.progress.set(Some(0.0));
        leptos::task::spawn_local(async move {
            let progress = Progress::default();
            self.drive(generation, &progress, std::pin::pin!(work(&progress))).await;
        });
    }

    /// `false` after a cancellation, and after the page has been taken down.
    fn is_current(self, generation: u32) -> bool {
        self.generation.try_get_value() == Some(generation)
    }

    /// Polls the work for one slice at a time, and gives way to the browser in between.
    async fn drive(self, generation: u32, progress: &Progress, mut work: Pin<&mut dyn Future<Output = ()>>) {
        while self.is_current(generation) {
            let slice = std::future::poll_fn(|context| {
                let deadline = js_sys::Date::now() + SLICE_MS;
                while self.is_current(generation) && js_sys::Date::now() < deadline {
                    match work.as_mut().poll(context) {
                        Poll::Ready(()) => return Poll::Ready(true),
                        Poll::Pending if progress.take_has_paused() => {}
                        Poll::Pending => return Poll::Pending,
                    }
                }
                Poll::Ready(false)
            });
            let started = js_sys::Date::now();
            let is_done = slice.await;
            if is_done {
                return self.progress.set(None);
            }
            if !self.is_current(generation) {
                return;
            }
            self.progress.set(Some(progress.fraction_done()));
            // After a slice that ran far over its time, the browser gets a whole frame to catch up.
            if js_sys::Date::now() - started > 2.0 * SLICE_MS {
                next_frame().await;
            } else {
                next_task().await;
            }
        }
    }
}
