//! The Fluent messages of a language: the built-in ones, and a firm's over them.

use std::sync::Arc;

use fluent_bundle::FluentResource;
use fluent_bundle::concurrent::FluentBundle;
use fluent_syntax::ast::Entry;

use crate::diagnostic::{Diagnostic, Diagnostics, Place, Result, SourceText};
use crate::project::{LOCALES, Language};

pub struct Catalogue {
    pub bundle: FluentBundle<FluentResource>,
    /// The messages that a firm has replaced or added, and where.
    overridden: Vec<(String, Place)>,
}

impl Catalogue {
    pub fn load(language: Language, overrides: &[Arc<SourceText>]) -> Result<Self> {
        let (Some(folder), Ok(locale)) =
            (LOCALES.get_dir(language.as_str()), language.as_str().parse())
        else {
            return Err(Diagnostic::error(format!("`{language}` is not a language code")).into());
        };
        let mut bundle = FluentBundle::new_concurrent(vec![locale]);
        bundle.set_use_isolating(false);
        for file in folder.files().filter(|file| file.path().extension() == Some("ftl".as_ref())) {
            let name = format!("locales/{}", file.path().display());
            let text = file.contents_utf8().unwrap_or_default().to_owned();
            bundle.add_resource_overriding(parse(&Arc::new(SourceText { name, text }))?);
        }

        let mut overridden = Vec::new();
        for file in overrides {
            let resource = parse(file)?;
            for entry in resource.entries() {
                let Entry::Message(message) = entry else { continue };
                // The parser hands out slices of its source, which tells where each one stands.
                let id = message.id.name;
                let start = id.as_ptr().addr() - resource.source().as_ptr().addr();
                let place = Place { file: file.clone(), span: start..start + id.len() };
                if !bundle.has_message(id) && !id.starts_with(OWN_PREFIX) {
                    return Err(unknown_message(id).at(place).into());
                }
                overridden.push((id.to_owned(), place));
            }
            bundle.add_resource_overriding(resource);
        }
        Ok(Self { bundle, overridden })
    }

    /// Where a firm has worded a message, if it has.
    pub fn place_of(&self, id: &str) -> Option<Place> {
        self.overridden.iter().rfind(|(own, _)| own == id).map(|(_, place)| place.clone())
    }
}

/// What a firm's new messages start with. Any other unknown id is a typing error.
const OWN_PREFIX: &str = "own-";

fn unknown_message(id: &str) -> Diagnostic {
    Diagnostic::error(format!("there is no built-in message `{id}` to replace")).hint(format!(
        "`liftdossier templates` writes out the built-in messages; \
         the id of a new one starts with `{OWN_PREFIX}`"
    ))
}

fn parse(file: &Arc<SourceText>) -> Result<FluentResource> {
    FluentResource::try_new(file.text.clone()).map_err(|(_, errors)| {
        let located = errors.into_iter().map(|error| {
            let start = file.text.floor_char_boundary(error.pos.start);
            Diagnostic::error(format!("this is not valid Fluent: {error}"))
                .hint("a message reads `id = text`, with any further lines indented")
                .at(Place { file: file.clone(), span: start..start })
        });
        Diagnostics(located.collect())
    })
}
