//! The types that hold a workbook after conversion, with each sheet as CSV.

/// The first bytes of an .xls file.
pub const XLS_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";
/// The converter's error for a result that is larger than is allowed.
pub const TOO_LARGE: &str = "too large";

/// The sheets of a workbook, in their order.
pub struct Workbook {
    /// Whether day numbers count from 1904 and not from 1900, as in workbooks from old Macs.
    pub counts_days_from_1904: bool,
    pub sheets: Vec<Sheet>,
}

/// One sheet, as a spreadsheet program would save it.
pub struct Sheet {
    pub name: String,
    pub is_visible: bool,
    pub csv: String,
}
