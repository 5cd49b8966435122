//! The editor's words in one language: those of `locales/<language>/editor/`, beside the dossier's.
//!
//! Nothing here fails for want of a word. English stands in, and is marked as such.

mod messages;

use fluent_syntax::ast::Entry;
use serde_json::{Map, Value};

use crate::diagnostic::Result;
use crate::project::Language;
use crate::words::Words;
use crate::words::keys::Phrases;

pub struct Vocabulary {
    pub dossier: Words,
    pub own: Phrases,
}

impl Vocabulary {
    pub fn new(language: Language) -> Result<Self> {
        let own = Phrases::new(language, &["page", "messages"]);
        Ok(Self { dossier: Words::new(language)?, own })
    }

    pub fn is_english(&self) -> bool {
        self.dossier.language() == Language::ENGLISH
    }

    /// The page's own words by their names, with their placeholders left for it to fill.
    pub fn page_words(&self) -> Map<String, Value> {
        let english = Phrases::new(Language::ENGLISH, &["page"]);
        let word = |entry: &Entry<&str>| {
            let Entry::Message(message) = entry else { return None };
            let id = message.id.name;
            let said = self.own.say(id, None).or_else(|| english.say(id, None));
            Some((id.strip_prefix("page-")?.to_owned(), said.into()))
        };
        Phrases::resource(Language::ENGLISH, "page").entries().filter_map(word).collect()
    }
}
