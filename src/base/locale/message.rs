//! What is to be said, in no language yet.

use super::catalogue;
use fluent_bundle::{FluentArgs, FluentValue};
use std::fmt;

/// It is made with `msg!`, and prints in the present language.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    id: &'static str,
    blanks: Vec<(&'static str, Argument)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    Text(String),
    /// It chooses the plural form.
    Number(f64),
}

impl Message {
    pub const fn new(id: &'static str, blanks: Vec<(&'static str, Argument)>) -> Self {
        Self { id, blanks }
    }

    pub const fn plain(id: &'static str) -> Self {
        Self::new(id, Vec::new())
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let values = self.blanks.iter().map(|(name, blank)| match blank {
            Argument::Text(text) => (*name, FluentValue::from(text.as_str())),
            Argument::Number(number) => (*name, FluentValue::from(number)),
        });
        f.write_str(catalogue::format(self.id, Some(&values.collect::<FluentArgs>())).as_deref().unwrap_or(self.id))
    }
}

impl From<Message> for String {
    fn from(message: Message) -> Self {
        message.to_string()
    }
}

/// What can stand in a blank.
pub trait ToArgument {
    fn to_argument(&self) -> Argument;
}

impl<T: ToArgument + ?Sized> ToArgument for &T {
    fn to_argument(&self) -> Argument {
        T::to_argument(self)
    }
}

macro_rules! fills {
    ($($kind:ty),+ => |$value:ident| $blank:expr) => {$(
        impl ToArgument for $kind {
            fn to_argument(&self) -> Argument {
                let $value = self;
                $blank
            }
        }
    )+};
}

fills!(str, String, Message => |text| Argument::Text(text.to_string()));
fills!(f64 => |number| Argument::Number(*number));
fills!(u8, u16, u32, u64, usize, i32, i64 => |number| Argument::Number(*number as f64));
