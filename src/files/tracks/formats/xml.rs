//! XML as opening and closing elements. Namespaces are ignored: real files use any.

use super::LineCounter;
use crate::base::display;
use crate::base::error::Error;
use crate::base::locale::Message;
use crate::base::progress::Progress;
use quick_xml::Reader;
use quick_xml::escape::{resolve_predefined_entity, unescape};
use quick_xml::events::{BytesStart, Event};
use std::cell::RefCell;

const MAX_DEPTH: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum XmlEvent {
    Open,
    Close,
}

pub struct XmlReader<'a> {
    content: &'a str,
    reader: Reader<&'a [u8]>,
    pub progress: &'a Progress,
    /// The element at hand is last, also while it closes.
    path: Vec<BytesStart<'a>>,
    is_closing: bool,
    text: String,
    lines: RefCell<LineCounter>,
}

impl<'a> XmlReader<'a> {
    pub fn new(content: &'a str, progress: &'a Progress) -> Self {
        let mut reader = Reader::from_str(content);
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().allow_dangling_amp = true;
        Self {
            content,
            reader,
            progress,
            path: Vec::new(),
            is_closing: false,
            text: String::new(),
            lines: RefCell::default(),
        }
    }

    pub async fn root(&mut self) -> Result<String, Error> {
        self.next().await?.ok_or_else(|| self.error(msg!("track-cut-short")))?;
        Ok(self.names()[1].to_owned())
    }

    /// The names of the parent and of the element at hand.
    pub fn names(&self) -> [&str; 2] {
        [2, 1].map(|up| {
            let element = self.path.len().checked_sub(up).map(|index| &self.path[index]);
            element.and_then(|element| std::str::from_utf8(element.local_name().into_inner()).ok()).unwrap_or_default()
        })
    }

    /// Of the parent of the element at hand.
    pub fn parent_attribute(&self, name: &str) -> String {
        self.path.iter().nth_back(1).map(|parent| attribute(parent, name)).unwrap_or_default()
    }

    pub fn attribute(&self, name: &str) -> String {
        self.path.last().map(|element| attribute(element, name)).unwrap_or_default()
    }

    /// What a closing element holds.
    pub fn text(&self) -> &str {
        self.text.trim()
    }

    pub fn offset(&self) -> usize {
        self.reader.buffer_position() as usize
    }

    pub fn size(&self) -> usize {
        self.content.len()
    }

    pub fn line(&self) -> usize {
        self.lines.borrow_mut().at(self.content, self.offset())
    }

    /// The line on which `text` ends.
    pub fn text_end_line(&self) -> usize {
        self.line().saturating_sub(self.text[self.text.trim_end().len()..].matches('\n').count())
    }

    pub fn error(&self, message: impl Into<Message>) -> Error {
        Error::at_line(self.line(), message)
    }

    /// `None` at the end of a whole document.
    pub async fn next(&mut self) -> Result<Option<XmlEvent>, Error> {
        if std::mem::take(&mut self.is_closing) {
            self.path.pop();
        }
        self.text.clear();
        self.progress.step(1, self.offset(), self.size()).await;
        loop {
            match self
                .reader
                .read_event()
                .map_err(|cause| self.error(msg!("track-bad-xml", cause = display::excerpt(&cause.to_string()))))?
            {
                Event::Start(_) if self.path.len() == MAX_DEPTH => return Err(self.error(msg!("track-too-deep"))),
                Event::Start(element) => {
                    self.path.push(element);
                    return Ok(Some(XmlEvent::Open));
                }
                Event::End(_) => {
                    self.is_closing = true;
                    return Ok(Some(XmlEvent::Close));
                }
                Event::Text(part) => self.text += &String::from_utf8_lossy(&part),
                Event::CData(part) => self.text += &String::from_utf8_lossy(&part),
                // Entities that a document defines itself are never expanded.
                Event::GeneralRef(name) => match name.resolve_char_ref() {
                    Ok(Some(character)) => self.text.push(character),
                    _ => self.text += resolve_predefined_entity(&String::from_utf8_lossy(&name)).unwrap_or("?"),
                },
                Event::Eof if self.path.is_empty() => return Ok(None),
                Event::Eof => return Err(self.error(msg!("track-cut-short"))),
                _ => {}
            }
        }
    }
}

/// Empty if there is none.
fn attribute(element: &BytesStart, name: &str) -> String {
    let mut attributes = element.attributes();
    let mut all = attributes.with_checks(false).map_while(Result::ok);
    let found = all.find(|attribute| attribute.key.local_name().into_inner() == name.as_bytes());
    let written = found.as_ref().map(|attribute| String::from_utf8_lossy(&attribute.value)).unwrap_or_default();
    unescape(&written).as_deref().unwrap_or(&written).trim().to_owned()
}
