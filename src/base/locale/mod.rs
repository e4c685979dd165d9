//! Messages, and the Fluent files in `locales/` that put them into words.

/// A message as data: its id, and what fills its blanks. A blank named like a variable needs no value.
macro_rules! msg {
    ($id:literal $(, $blank:ident $(= $value:expr)?)* $(,)?) => {
        $crate::base::locale::Message::new($id, vec![$((stringify!($blank), msg!(@fill $blank $(= $value)?))),*])
    };
    (@fill $blank:ident) => { $crate::base::locale::ToArgument::to_argument(&$blank) };
    (@fill $blank:ident = $value:expr) => { $crate::base::locale::ToArgument::to_argument(&$value) };
}

/// As `msg!`, put into the present language at once. With no blanks it is a `&'static str`.
macro_rules! t {
    ($id:literal) => { $crate::base::locale::translate($id) };
    ($($message:tt)+) => { msg!($($message)+).to_string() };
}

mod catalogue;
mod language;
mod message;

pub use catalogue::{decimal_mark, is_right_to_left, list, number, translate, translate_named};
pub use language::Language;
pub use message::{Argument, Message, MessageSource, ToArgument};
