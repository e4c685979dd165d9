//! Any text that is no other format is tried as a table.

use super::Format;
use crate::files::tracks::table;

pub(super) const FORMAT: Format = Format {
    name: "track-table",
    recognises: |source| source.root.is_empty(),
    read: |source, found| {
        Box::pin(async { table::read(&table::sniff(source.text), source.options, source.progress, found).await })
    },
};
