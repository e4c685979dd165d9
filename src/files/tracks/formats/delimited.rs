//! Reads any text that is in no other format as a table.

use super::{Format, TextSource};
use crate::base::error::Error;
use crate::files::tracks::collector::TrackCollector;
use crate::files::tracks::table;

pub(super) const FORMAT: Format = Format {
    name: "track-table",
    recognises: |source| !source.is_xml(),
    read: |source, collector| Box::pin(read(source, collector)),
};

async fn read(source: &TextSource<'_>, collector: &mut TrackCollector) -> Result<(), Error> {
    table::read(&table::sniff(source.text), source.options, source.progress, collector).await
}
