//! Connects the page's state to the world outside: the address bar, files, the host page, the device and storage.

pub mod address_bar;
pub mod files;
pub mod geolocation;
pub mod host;
pub mod language;
pub mod storage;
