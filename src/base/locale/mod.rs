//! Messages, and the Fluent files in `locales/` that put them into words.

/// Makes a `Message` from a Fluent id and its arguments, as in `msg!("file-at-line", line = 3, message)`.
///
/// An argument without a value takes the value of the variable that has its name.
macro_rules! msg {
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::base::locale::Message::new($id, vec![$((stringify!($name), msg!(@argument $name $(= $value)?))),*])
    };
    (@argument $name:ident) => { $crate::base::locale::ToArgument::to_argument(&$name) };
    (@argument $name:ident = $value:expr) => { $crate::base::locale::ToArgument::to_argument(&$value) };
}

/// Takes the same input as `msg!`, and gives text in the language in use. Without arguments, the text is a `&'static
/// str`.
macro_rules! t {
    ($id:literal) => { $crate::base::locale::translate($id) };
    ($($message:tt)+) => { msg!($($message)+).to_string() };
}

mod catalogue;
mod language;
mod message;

pub use catalogue::{decimal_mark, format_number, is_right_to_left, list, translate, translate_named};
pub use language::Language;
pub use message::{Argument, Message, MessageSource, ToArgument};
