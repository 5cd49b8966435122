//! What each country expects of a dossier, from `data/countries.json`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::project::Country;

#[derive(Deserialize)]
pub struct Customs {
    /// The language of a dossier whose project names none.
    pub language: String,
    /// What makes a European standard's name the national one.
    standard_prefix: String,
    pub authority: Option<String>,
    pub regulations: Vec<Regulation>,
    pub chapters: Vec<String>,
}

impl Customs {
    /// A European standard under its national name.
    pub fn national_name(&self, standard: &str) -> String {
        let prefix = if standard.starts_with("EN ") { &self.standard_prefix } else { "" };
        format!("{prefix}{standard}")
    }
}

/// A law, cited in its own language whatever the dossier's.
#[derive(Deserialize)]
pub struct Regulation {
    pub reference: String,
    pub title: String,
    /// The kind of project that it governs, if not both.
    pub kind: Option<String>,
}

static COUNTRIES: LazyLock<BTreeMap<String, Customs>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../data/countries.json")).expect("tested to parse")
});

pub fn customs(country: Country) -> &'static Customs {
    &COUNTRIES[country.word()]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::{Chapter, Language};

    #[test]
    fn every_country_has_a_language_and_known_chapters() {
        for country in Country::ALL {
            let customs = customs(*country);
            assert!(Language::parse(&customs.language).is_ok());
            for name in &customs.chapters {
                assert!(Chapter::ALL.iter().any(|chapter| chapter.word() == name), "{name}");
            }
        }
    }
}
