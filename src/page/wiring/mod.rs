//! Joins the page's state to what is outside it: the address, files, the host, the device and storage.

pub mod address_bar;
pub mod files;
pub mod geolocation;
pub mod host;
pub mod language;
pub mod storage;
