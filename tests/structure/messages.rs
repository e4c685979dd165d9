//! Checks that the source code and the Fluent catalogues of all languages agree on the messages and their arguments.

use crate::read_files;
use esv902::base::locale::translate_named;
use esv902::files::{patterns, tracks};
use esv902::page::form::fields;
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use proc_macro2::{TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};

type ArgumentNames = BTreeSet<String>;

/// Returns the names of the variables that a message's text uses, in any of its variants.
fn argument_names(pattern: &Pattern<&str>) -> ArgumentNames {
    let mut names = ArgumentNames::new();
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else {
            continue;
        };
        let inline = match expression {
            Expression::Inline(inline) => inline,
            Expression::Select { selector, variants } => {
                for variant in variants {
                    names.extend(argument_names(&variant.value));
                }
                selector
            }
        };
        if let InlineExpression::VariableReference { id } = inline {
            names.insert(id.name.to_owned());
        }
    }
    names
}

/// Returns a language's message ids with their arguments, without the names of States.
/// An attribute counts as a message with the id `message.attribute`.
fn read_catalogue(language: &str) -> BTreeMap<String, ArgumentNames> {
    let mut catalogue = BTreeMap::new();
    for (path, source) in read_files(format!("locales/{language}")) {
        if path.ends_with("states.ftl") {
            continue;
        }
        let resource =
            fluent_syntax::parser::parse(source.as_str()).unwrap_or_else(|(_, errors)| panic!("{path:?}: {errors:?}"));
        for entry in &resource.body {
            let Entry::Message(message) = entry else {
                continue;
            };
            let id = message.id.name;
            let duplicate = catalogue.insert(id.to_owned(), argument_names(message.value.as_ref().unwrap()));
            assert!(duplicate.is_none(), "{language} has {id} twice");
            for attribute in &message.attributes {
                catalogue.insert(format!("{id}.{}", attribute.id.name), argument_names(&attribute.value));
            }
        }
    }
    catalogue
}

/// A call of `t!` or `msg!` whose message id is a literal.
#[derive(Debug, PartialEq)]
struct MessageCall {
    id: String,
    arguments: ArgumentNames,
}

impl MessageCall {
    /// Parses the tokens between the brackets of a call. Returns `None` if the id is not a literal.
    fn parse(stream: TokenStream) -> Option<Self> {
        let tokens: Vec<_> = stream.into_iter().collect();
        let Some(id @ TokenTree::Literal(_)) = tokens.first() else {
            return None;
        };
        // An argument is written as `name` or `name = value`, so its first token is its name.
        let parts = tokens.split(|token| is_punctuation(token, ','));
        let arguments = parts.skip(1).filter_map(|part| part.first().map(unquoted)).collect();
        Some(Self { id: unquoted(id), arguments })
    }
}

fn unquoted(token: &TokenTree) -> String {
    token.to_string().trim_matches('"').to_owned()
}

fn is_punctuation(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punctuation) if punctuation.as_char() == character)
}

/// Tells whether `tokens` end with `macro_name!`.
fn ends_with_macro(tokens: &[TokenTree], macro_name: &str) -> bool {
    matches!(tokens, [.., TokenTree::Ident(name), last] if name == macro_name && is_punctuation(last, '!'))
}

/// Tells whether the code calls a macro. It compares tokens, because a search for the text `t!(` also finds `format!(`.
fn calls_macro(stream: TokenStream, macro_name: &str) -> bool {
    let tokens: Vec<_> = stream.into_iter().collect();
    tokens.iter().enumerate().any(|(index, token)| match token {
        TokenTree::Group(group) => {
            ends_with_macro(&tokens[..index], macro_name) || calls_macro(group.stream(), macro_name)
        }
        _ => false,
    })
}

/// Everything in the source code that may refer to a message.
#[derive(Default)]
struct MessageUses {
    calls: Vec<MessageCall>,
    /// Every literal, without its quotes. Some ids are kept in tables and do not appear in a call.
    literals: BTreeSet<String>,
}

impl MessageUses {
    fn from_source() -> Self {
        let mut uses = Self::default();
        for (_, source) in read_files("src") {
            uses.scan(source.parse().unwrap());
        }
        uses
    }

    fn scan(&mut self, stream: TokenStream) {
        let tokens: Vec<_> = stream.into_iter().collect();
        for (index, token) in tokens.iter().enumerate() {
            match token {
                TokenTree::Literal(_) => {
                    self.literals.insert(unquoted(token));
                }
                TokenTree::Group(group) => {
                    let before = &tokens[..index];
                    let is_call = ends_with_macro(before, "t") || ends_with_macro(before, "msg");
                    if is_call && let Some(call) = MessageCall::parse(group.stream()) {
                        self.calls.push(call);
                    }
                    self.scan(group.stream());
                }
                _ => {}
            }
        }
    }
}

#[test]
fn every_message_that_is_used_exists_with_the_same_arguments() {
    let english = read_catalogue("en");
    let calls = MessageUses::from_source().calls;
    let wrong: Vec<_> = calls.into_iter().filter(|call| english.get(&call.id) != Some(&call.arguments)).collect();
    assert_eq!(wrong, []);
}

/// `t!` makes text in the current language at once, which could not be shown in another language later.
#[test]
fn the_track_and_table_readers_keep_their_messages_as_data() {
    for folder in ["src/files/tracks", "src/files/table"] {
        for (path, source) in read_files(folder) {
            assert!(!calls_macro(source.parse().unwrap(), "t"), "{path:?} calls t!, but a reader must use msg!");
        }
    }
}

#[test]
fn an_id_that_is_kept_in_a_table_exists() {
    let english = read_catalogue("en");
    let prefixes = ["clause-", "missing-", "choice-", "coast-", "chart-", "page-"];
    for literal in MessageUses::from_source().literals {
        if prefixes.iter().any(|prefix| literal.starts_with(prefix)) {
            assert!(english.contains_key(&literal), "there is no message {literal}");
        }
    }
}

#[test]
fn every_message_is_used() {
    let literals = MessageUses::from_source().literals;
    let index_html = std::fs::read_to_string("index.html").unwrap();
    // Some ids are put together at run time, from the name of a family and a key such as that of a form field.
    let keys: BTreeSet<_> = literals.iter().map(|key| key.replace('.', "-").replace('@', "")).collect();
    let is_used = |id: &str| {
        let (family, name) = id.split_once('-').unwrap();
        literals.contains(id)
            || (literals.contains(family) && keys.contains(name))
            || index_html.contains(&format!("\"{id}\""))
    };
    let unused: Vec<_> =
        read_catalogue("en").into_keys().filter(|id| !is_used(id.split('.').next().unwrap())).collect();
    assert!(unused.is_empty(), "{unused:?}");
}

#[test]
fn every_member_of_a_family_has_its_message() {
    let source: String =
        ["src/law", "src/scenario", "src/rules"].into_iter().flat_map(read_files).map(|(_, source)| source).collect();
    let findings = source.split("FindingId(\"").skip(1).map(|rest| rest.split('"').next().unwrap());
    let bands: Vec<_> = esv902::law::bands().map(|band| band.id).collect();
    let offered: Vec<_> = esv902::page::form::choices::BANDS[1..].iter().map(|(id, _)| *id).collect();
    assert_eq!(offered, bands);
    let declared = esv902::law::DECLARATIONS.map(|declaration| declaration.id);
    let families = [
        ("finding", findings.chain(declared).collect()),
        ("choice-band", bands),
        ("duty", declared.to_vec()),
        ("role", [&tracks::ROLES.map(|(name, _)| name)[..], &patterns::ROLES.map(|(name, _)| name)].concat()),
        ("unit", [&tracks::UNITS.map(|(name, _)| name)[..], &patterns::UNITS.map(|(name, _)| name)].concat()),
    ];
    for (family, names) in families {
        assert_eq!(names.into_iter().find(|name| translate_named(family, name).is_empty()), None, "{family}");
    }
    let row_fields = fields::LISTS.iter().flat_map(|list| list.fields).filter(|field| field.key != "state");
    let mut keys = fields::all()
        .chain(row_fields)
        .map(|field| field.key)
        .filter(|key| fields::VIEW_FIELDS.iter().all(|shown| shown.key != *key));
    assert_eq!(keys.find(|key| fields::label(key).is_empty()), None);
}

#[test]
fn every_language_has_every_message_with_the_same_arguments() {
    let english = read_catalogue("en");
    for folder in std::fs::read_dir("locales").unwrap() {
        let language = folder.unwrap().file_name().into_string().unwrap();
        let translated = read_catalogue(&language);
        let wrong: Vec<_> =
            english.keys().chain(translated.keys()).filter(|id| translated.get(*id) != english.get(*id)).collect();
        assert!(wrong.is_empty(), "{language}: {wrong:?}");
    }
}
