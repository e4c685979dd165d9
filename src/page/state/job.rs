//! Runs paced work between the browser's frames, with progress and cancel.

use crate::base::progress::Progress;
use crate::page::platform::browser::{next_frame, next_task};
use leptos::prelude::*;
use std::pin::Pin;
use std::task::Poll;

const SLICE_MS: f64 = 12.0;

/// One piece of work at a time.
#[derive(Clone, Copy, Default)]
pub struct BackgroundJob {
    /// From 0 to 1, while work goes on.
    pub progress: RwSignal<Option<f64>>,
    generation: StoredValue<u32>,
}

impl BackgroundJob {
    pub fn cancel(self) {
        *self.generation.write_value() += 1;
        self.progress.set(None);
    }

    /// Cancels the work before. What fits in the first slice is done before the page is painted again.
    pub fn start(self, work: impl AsyncFnOnce(&Progress) + 'static) {
        self.cancel();
        let generation = self.generation.get_value();
        self.progress.set(Some(0.0));
        leptos::task::spawn_local(async move {
            let progress = Progress::default();
            self.drive(generation, &progress, std::pin::pin!(work(&progress))).await;
        });
    }

    async fn drive(self, generation: u32, progress: &Progress, mut work: Pin<&mut dyn Future<Output = ()>>) {
        while self.generation.try_get_value() == Some(generation) {
            let slice = std::future::poll_fn(|context| {
                let deadline = js_sys::Date::now() + SLICE_MS;
                while self.generation.try_get_value() == Some(generation) && js_sys::Date::now() < deadline {
                    match work.as_mut().poll(context) {
                        Poll::Ready(()) => return Poll::Ready(true),
                        Poll::Pending if progress.take_pause() => {}
                        Poll::Pending => return Poll::Pending,
                    }
                }
                Poll::Ready(false)
            });
            let started = js_sys::Date::now();
            let is_done = slice.await;
            if is_done {
                return self.progress.set(None);
            } else if self.generation.try_get_value() != Some(generation) {
                return;
            }
            self.progress.set(Some(progress.fraction_done()));
            if js_sys::Date::now() - started > 2.0 * SLICE_MS {
                next_frame().await;
            } else {
                next_task().await;
            }
        }
    }
}
