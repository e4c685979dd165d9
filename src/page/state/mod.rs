//! The page's signals: what was typed, and all that follows from it.

mod app;
mod banner;
mod coast_watch;
pub mod import;
mod input_memos;
mod job;
mod preferences;
mod prepared;
mod requests;
mod track_file_cache;
mod voyage;

pub use app::{AppState, Notice, Settled};
pub use banner::Banner;
pub use coast_watch::CoastWatchState;
pub use job::BackgroundJob;
use leptos::prelude::*;
pub use preferences::Preferences;
pub use prepared::PreparedInput;
pub use track_file_cache::TrackFileCache;
pub use voyage::VoyageState;

/// A memo of a value that is too large to compare. It counts as changed each time that it is computed.
fn uncompared_memo<T: Send + Sync + 'static>(make: impl Fn() -> T + Send + Sync + 'static) -> Memo<T> {
    Memo::new_with_compare(move |_| make(), |_, _| true)
}
