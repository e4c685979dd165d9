use crate::files;
use esv902::base::locale::translate_named;
use esv902::files::{patterns, tracks};
use esv902::page::form::fields;
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use proc_macro2::{TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};

type Blanks = BTreeSet<String>;

fn blanks(pattern: &Pattern<&str>) -> Blanks {
    let named = |inline: &InlineExpression<&str>| match inline {
        InlineExpression::VariableReference { id } => Some(id.name.to_owned()),
        _ => None,
    };
    let of_element = |element: &PatternElement<&str>| match element {
        PatternElement::TextElement { .. } => Blanks::new(),
        PatternElement::Placeable { expression: Expression::Inline(inline) } => named(inline).into_iter().collect(),
        PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
            variants.iter().flat_map(|variant| blanks(&variant.value)).chain(named(selector)).collect()
        }
    };
    pattern.elements.iter().flat_map(of_element).collect()
}

/// An attribute counts as a message, after a dot.
fn catalogue(language: &str) -> BTreeMap<String, Blanks> {
    let mut all = BTreeMap::new();
    for (path, source) in files(&format!("locales/{language}")).iter().filter(|(path, _)| !path.ends_with("states.ftl"))
    {
        let resource =
            fluent_syntax::parser::parse(source.as_str()).unwrap_or_else(|(_, errors)| panic!("{path:?}: {errors:?}"));
        for message in resource
            .body
            .iter()
            .filter_map(|entry| if let Entry::Message(message) = entry { Some(message) } else { None })
        {
            let id = message.id.name;
            assert!(
                all.insert(id.to_owned(), blanks(message.value.as_ref().unwrap())).is_none(),
                "{language} has {id} twice"
            );
            all.extend(message.attributes.iter().map(|each| (format!("{id}.{}", each.id.name), blanks(&each.value))));
        }
    }
    all
}

#[derive(Default)]
struct Uses {
    calls: Vec<(String, Blanks)>,
    strings: BTreeSet<String>,
}

impl Uses {
    fn of_source() -> Self {
        let mut uses = Self::default();
        files("src").iter().for_each(|(_, source)| uses.scan(source.parse().unwrap()));
        uses
    }

    fn scan(&mut self, stream: TokenStream) {
        let (tokens, text): (Vec<_>, _) =
            (stream.into_iter().collect(), |token: &TokenTree| token.to_string().trim_matches('"').to_owned());
        for (index, token) in tokens.iter().enumerate() {
            match token {
                TokenTree::Literal(_) => drop(self.strings.insert(text(token))),
                TokenTree::Group(group) => {
                    let inner: Vec<_> = group.stream().into_iter().collect();
                    let is_call = matches!(&tokens[..index], [.., TokenTree::Ident(name), TokenTree::Punct(mark)] if (name == "t" || name == "msg") && mark.as_char() == '!');
                    if let (true, Some(id @ TokenTree::Literal(_))) = (is_call, inner.first()) {
                        let parts =
                            inner.split(|token| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ','));
                        self.calls.push((text(id), parts.skip(1).filter_map(|part| part.first().map(text)).collect()));
                    }
                    self.scan(group.stream());
                }
                _ => {}
            }
        }
    }
}

#[test]
fn every_message_that_is_used_exists_with_the_same_blanks() {
    let english = catalogue("en");
    let wrong: Vec<_> =
        Uses::of_source().calls.into_iter().filter(|(id, blanks)| english.get(id) != Some(blanks)).collect();
    assert_eq!(wrong, []);
}

#[test]
fn an_id_that_is_kept_in_a_table_exists() {
    let english = catalogue("en");
    let is_id = |text: &&String| {
        ["clause-", "missing-", "choice-", "coast-", "chart-", "page-"].iter().any(|family| text.starts_with(family))
    };
    assert_eq!(Uses::of_source().strings.iter().filter(is_id).find(|id| !english.contains_key(*id)), None);
}

#[test]
fn every_message_is_used() {
    let Uses { strings, .. } = Uses::of_source();
    let start_up = files("index.html").remove(0).1;
    let keys: BTreeSet<_> = strings.iter().map(|key| key.replace('.', "-").replace('@', "")).collect();
    let is_used = |id: &str| {
        let (family, name) = id.split_once('-').unwrap();
        strings.contains(id)
            || (strings.contains(family) && keys.contains(name))
            || start_up.contains(&format!("\"{id}\""))
    };
    let unused: Vec<_> = catalogue("en").into_keys().filter(|id| !is_used(id.split('.').next().unwrap())).collect();
    assert_eq!(unused, [""; 0]);
}

#[test]
fn every_member_of_a_family_has_its_message() {
    let source: String =
        ["src/law", "src/scenario", "src/rules"].into_iter().flat_map(files).map(|(_, source)| source).collect();
    let findings = source.split("FindingId(\"").skip(1).map(|rest| rest.split('"').next().unwrap());
    let bands: Vec<_> = esv902::law::bands().map(|band| band.id).collect();
    let offered: Vec<_> = esv902::page::form::choices::BANDS[1..].iter().map(|(id, _)| *id).collect();
    assert_eq!(offered, bands);
    let declared = esv902::law::DECLARATIONS.map(|(id, _)| id);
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
    let of_rows = fields::LISTS.iter().flat_map(|list| list.fields).filter(|field| field.key != "state");
    let mut keys = fields::all()
        .chain(of_rows)
        .map(|field| field.key)
        .filter(|key| fields::VIEW_FIELDS.iter().all(|shown| shown.key != *key));
    assert_eq!(keys.find(|key| fields::label(key).is_empty()), None);
}

#[test]
fn every_language_has_every_message_with_the_same_blanks() {
    let english = catalogue("en");
    for folder in std::fs::read_dir("locales").unwrap() {
        let language = folder.unwrap().file_name().into_string().unwrap();
        let own = catalogue(&language);
        let wrong: Vec<_> = english.keys().chain(own.keys()).filter(|id| own.get(*id) != english.get(*id)).collect();
        assert!(wrong.is_empty(), "{language}: {wrong:?}");
    }
}
