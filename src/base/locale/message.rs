//! Messages as data. A message becomes text, in the language in use, only when it is displayed.

use super::catalogue;
use fluent_bundle::{FluentArgs, FluentValue};
use std::fmt;

/// Something to tell the user, in no language yet. Most are made with `msg!`.
#[derive(Clone, Debug, PartialEq)]
pub enum Message {
    /// An entry of the Fluent files, with the values of its arguments.
    Fluent { id: &'static str, arguments: Vec<(&'static str, Argument)> },
    /// Text that is the same in every language, such as a name from the user's file.
    Verbatim(String),
    /// Several messages with a space between them.
    Joined(Vec<Message>),
    /// The items of a list, as in "a, b and c".
    List(Vec<Message>),
}

/// The value of one argument of a Fluent message.
#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    Text(String),
    /// A number also selects the message's plural form.
    Number(f64),
    Message(Message),
}

impl Message {
    /// A Fluent message with its arguments.
    pub const fn new(id: &'static str, arguments: Vec<(&'static str, Argument)>) -> Self {
        Self::Fluent { id, arguments }
    }

    /// A Fluent message that has no arguments.
    pub const fn plain(id: &'static str) -> Self {
        Self::new(id, Vec::new())
    }

    /// A list of items, which is written as in "a, b and c".
    pub fn list<T: Into<Self>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List(items.into_iter().map(T::into).collect())
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Fluent { id, arguments } => write_fluent(f, id, arguments),
            Self::Verbatim(text) => f.write_str(text),
            Self::Joined(parts) => f.write_str(&to_strings(parts).join(" ")),
            Self::List(items) => f.write_str(&catalogue::list(&to_strings(items))),
        }
    }
}

fn to_strings(messages: &[Message]) -> Vec<String> {
    messages.iter().map(Message::to_string).collect()
}

fn write_fluent(f: &mut fmt::Formatter<'_>, id: &str, arguments: &[(&'static str, Argument)]) -> fmt::Result {
    let mut values = FluentArgs::new();
    for (name, argument) in arguments {
        let value = match argument {
            Argument::Text(text) => FluentValue::from(text.as_str()),
            Argument::Number(number) => FluentValue::from(number),
            Argument::Message(message) => FluentValue::from(message.to_string()),
        };
        values.set(*name, value);
    }
    f.write_str(catalogue::format_message(id, Some(&values)).as_deref().unwrap_or(id))
}

impl From<Message> for String {
    fn from(message: Message) -> Self {
        message.to_string()
    }
}

impl From<&Message> for Message {
    fn from(message: &Message) -> Self {
        message.clone()
    }
}

impl From<String> for Message {
    fn from(text: String) -> Self {
        Self::Verbatim(text)
    }
}

impl From<&String> for Message {
    fn from(text: &String) -> Self {
        Self::Verbatim(text.clone())
    }
}

impl From<&str> for Message {
    fn from(text: &str) -> Self {
        Self::Verbatim(text.to_owned())
    }
}

/// The message from which a public `String` field was written, kept so that the field can be written again in another
/// language. All sources are equal, so that values compare by their public fields alone.
#[derive(Clone, Debug)]
pub struct MessageSource<T = Message>(pub T);

impl<T> PartialEq for MessageSource<T> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<T> Eq for MessageSource<T> {}

/// A value that `msg!` accepts as an argument.
pub trait ToArgument {
    fn to_argument(&self) -> Argument;
}

impl<T: ToArgument + ?Sized> ToArgument for &T {
    fn to_argument(&self) -> Argument {
        T::to_argument(self)
    }
}

impl ToArgument for str {
    fn to_argument(&self) -> Argument {
        Argument::Text(self.to_owned())
    }
}

impl ToArgument for String {
    fn to_argument(&self) -> Argument {
        Argument::Text(self.clone())
    }
}

impl ToArgument for Message {
    fn to_argument(&self) -> Argument {
        Argument::Message(self.clone())
    }
}

impl ToArgument for f64 {
    fn to_argument(&self) -> Argument {
        Argument::Number(*self)
    }
}

macro_rules! impl_to_argument_for_integers {
    ($($integer:ty),+) => {$(
        impl ToArgument for $integer {
            fn to_argument(&self) -> Argument {
                Argument::Number(*self as f64)
            }
        }
    )+};
}

impl_to_argument_for_integers!(u8, u16, u32, u64, usize, i32, i64);
