//! The content of the banner at the top of the page: the verdict, or the reason why there is none yet.

use crate::base::display;
use crate::{Error, Track, Verdict, Voyage};
use std::sync::Arc;

/// A verdict, with what to do and why.
#[derive(Clone, Debug, PartialEq)]
pub struct Banner {
    pub verdict: Verdict,
    pub action: String,
    pub summary: String,
}

impl Banner {
    /// The banner while nothing can be assessed. Its verdict is Incomplete.
    pub fn pending(reason: impl Into<String>) -> Self {
        Self { verdict: Verdict::Incomplete, action: t!("action-wait").into(), summary: reason.into() }
    }

    /// Extends the banner of the selected track to its whole file. The tracks may be the parts of one voyage, so the
    /// worst decides the verdict. A track that has no result yet, or was refused, counts as Incomplete.
    pub fn for_fleet(self, tracks: &[Track], selected: usize, results: &[Option<Result<Arc<Voyage>, Error>>]) -> Self {
        let verdict_of = |index: usize| match results.get(index) {
            Some(Some(Ok(voyage))) => voyage.verdict,
            _ => Verdict::Incomplete,
        };
        let name_of = |index: usize| display::excerpt(tracks.get(index).map_or("", |track| &track.name));
        let count = tracks.len();
        let name = name_of(selected);
        let summary = &self.summary;

        let worst_index = (0..count).min_by_key(|index| verdict_of(*index)).unwrap_or(selected);
        let verdict = verdict_of(worst_index);
        let mut banner = if verdict < self.verdict {
            let worst = name_of(worst_index);
            Self {
                verdict,
                action: t!("page-fleet-action").into(),
                summary: t!("page-worse-in-fleet", verdict = verdict.title(), worst, count, name, summary),
            }
        } else {
            Self { summary: t!("page-worst-of-fleet", summary, name, count), ..self }
        };

        // Only the first refusal is given, because a fleet can have thousands. Selecting a track shows its own.
        for (index, result) in results.iter().enumerate() {
            if let Some(Err(cause)) = result {
                banner.summary += t!("format-sentence-gap");
                banner.summary += &display::labelled(&name_of(index), &t!("page-voyage-refused", cause));
                break;
            }
        }
        banner
    }
}
