//! Reads XML as a stream of elements that open and close. Namespaces are ignored, because real files use any at all.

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

/// Whether the current element has just opened or is closing. An empty element does both in turn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum XmlEvent {
    Open,
    Close,
}

/// A pull parser. After each event it describes the current element and that element's parent.
pub struct XmlReader<'a> {
    document: &'a str,
    parser: Reader<&'a [u8]>,
    progress: &'a Progress,
    /// The elements from the root to the current one, which stays here while it closes.
    open_elements: Vec<BytesStart<'a>>,
    is_closing: bool,
    /// The text between the previous tag and the current one.
    text: String,
    line_counter: RefCell<LineCounter>,
}

impl<'a> XmlReader<'a> {
    pub fn new(document: &'a str, progress: &'a Progress) -> Self {
        let mut parser = Reader::from_str(document);
        parser.config_mut().expand_empty_elements = true;
        parser.config_mut().allow_dangling_amp = true;
        Self {
            document,
            parser,
            progress,
            open_elements: Vec::new(),
            is_closing: false,
            text: String::new(),
            line_counter: RefCell::default(),
        }
    }

    /// Reads as far as the outermost element, and returns its name.
    pub async fn read_root_name(&mut self) -> Result<String, Error> {
        match self.next_event().await? {
            Some(_) => Ok(self.name().to_owned()),
            None => Err(self.error(msg!("track-cut-short"))),
        }
    }

    fn parent(&self) -> Option<&BytesStart<'a>> {
        self.open_elements.iter().nth_back(1)
    }

    /// The name of the current element, without its namespace.
    pub fn name(&self) -> &str {
        self.open_elements.last().map(local_name).unwrap_or_default()
    }

    /// The name of the current element's parent. It is empty for the root.
    pub fn parent_name(&self) -> &str {
        self.parent().map(local_name).unwrap_or_default()
    }

    /// An attribute of the current element. A missing one is empty.
    pub fn attribute(&self, name: &str) -> String {
        self.open_elements.last().map(|element| attribute_value(element, name)).unwrap_or_default()
    }

    /// An attribute of the current element's parent. A missing one is empty.
    pub fn parent_attribute(&self, name: &str) -> String {
        self.parent().map(|parent| attribute_value(parent, name)).unwrap_or_default()
    }

    /// The trimmed text inside the element that is closing.
    pub fn text(&self) -> &str {
        self.text.trim()
    }

    fn offset(&self) -> usize {
        self.parser.buffer_position() as usize
    }

    /// The number of the line on which the current tag ends.
    pub fn line(&self) -> usize {
        self.line_counter.borrow_mut().advance_to(self.document, self.offset())
    }

    /// The number of the line on which the trimmed text ends.
    pub fn text_end_line(&self) -> usize {
        let trailing_space = &self.text[self.text.trim_end().len()..];
        self.line().saturating_sub(trailing_space.matches('\n').count())
    }

    /// Makes an error that names the current line.
    pub fn error(&self, message: impl Into<Message>) -> Error {
        Error::at_line(self.line(), message)
    }

    /// Counts one step of work, which may cause a pause.
    pub async fn report_progress(&self) {
        self.progress.step(1, self.offset(), self.document.len()).await;
    }

    /// Reads on to the next tag. Returns `None` at the end of a complete document.
    pub async fn next_event(&mut self) -> Result<Option<XmlEvent>, Error> {
        if self.is_closing {
            self.is_closing = false;
            self.open_elements.pop();
        }
        self.text.clear();
        self.report_progress().await;
        loop {
            let event = self
                .parser
                .read_event()
                .map_err(|cause| self.error(msg!("track-bad-xml", cause = display::excerpt(&cause.to_string()))))?;
            match event {
                Event::Start(element) => {
                    if self.open_elements.len() == MAX_DEPTH {
                        return Err(self.error(msg!("track-too-deep")));
                    }
                    self.open_elements.push(element);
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
                Event::Eof if self.open_elements.is_empty() => return Ok(None),
                Event::Eof => return Err(self.error(msg!("track-cut-short"))),
                _ => {}
            }
        }
    }
}

fn local_name<'a>(element: &'a BytesStart) -> &'a str {
    std::str::from_utf8(element.local_name().into_inner()).unwrap_or_default()
}

/// Returns the unescaped and trimmed value of an attribute, or an empty string if there is no such attribute.
fn attribute_value(element: &BytesStart, name: &str) -> String {
    for attribute in element.attributes().with_checks(false).map_while(Result::ok) {
        if attribute.key.local_name().into_inner() == name.as_bytes() {
            let escaped = String::from_utf8_lossy(&attribute.value);
            return unescape(&escaped).as_deref().unwrap_or(&escaped).trim().to_owned();
        }
    }
    String::new()
}
