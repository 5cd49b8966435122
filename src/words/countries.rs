//! What each country expects of a dossier, from `data/countries.json`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use chrono::NaiveDate;
use serde::Deserialize;

use crate::project::Country;

#[derive(Deserialize)]
pub struct Customs {
    /// The language of a dossier whose project names none.
    pub language: String,
    /// What makes a European standard's name the national one.
    standard_prefix: String,
    /// The earliest first.
    editions: Vec<Edition>,
    pub authority: Option<String>,
    regulations: Vec<Regulation>,
    pub chapters: Vec<String>,
}

impl Customs {
    /// A European standard under its national name.
    fn national_name(&self, standard: &str) -> String {
        let prefix = if standard.starts_with("EN ") { &self.standard_prefix } else { "" };
        format!("{prefix}{standard}")
    }

    /// The same with the edition that was current on a day, or else with its first.
    pub fn dated_name(&self, standard: &str, day: NaiveDate) -> String {
        let own = || self.editions.iter().filter(|it| it.of.iter().any(|name| name == standard));
        let edition = own().rfind(|edition| has_come(&edition.from, day)).or_else(|| own().next());
        let only = ONLY_EDITIONS.iter().find(|(name, _)| *name == standard);
        let suffix = edition.map(|it| it.suffix.as_str()).or(only.map(|(_, year)| *year));
        self.national_name(standard) + suffix.unwrap_or_default()
    }

    pub fn laws_on(&self, day: NaiveDate) -> impl Iterator<Item = &Regulation> {
        self.regulations.iter().filter(move |law| {
            has_come(&law.from, day) && !law.replaced.as_ref().is_some_and(|on| has_come(on, day))
        })
    }
}

/// The standards of which the method knows one edition only.
const ONLY_EDITIONS: [(&str, &str); 1] = [("MSZ 15695", ":2008")];

/// Whether the Lifts Directive of 2014 had replaced that of 1995.
pub fn is_under_2014_directive(day: NaiveDate) -> bool {
    has_come("2016-04-20", day)
}

/// Dates in ISO form sort as text.
fn has_come(date: &str, day: NaiveDate) -> bool {
    *date <= *day.to_string()
}

#[derive(Deserialize)]
struct Edition {
    of: Vec<String>,
    from: String,
    /// What follows the standard's name.
    suffix: String,
}

/// A law, cited in its own language whatever the dossier's.
#[derive(Deserialize)]
pub struct Regulation {
    pub reference: String,
    pub title: String,
    /// The kind of project that it governs, if not both.
    pub kind: Option<String>,
    /// Its first day in force, and its successor's.
    from: String,
    replaced: Option<String>,
    /// The message that gives its intervals of maintenance and inspection.
    pub upkeep: Option<String>,
    /// What it requires of a modernisation.
    #[serde(default)]
    pub on_change: Vec<Duty>,
    /// The message that tells what it makes of a survey to EN 81-80.
    pub survey: Option<String>,
    /// Whether it is the decree whose annexes `data/decree-annexes.json` lists.
    #[serde(default)]
    pub has_annexes: bool,
}

#[derive(Deserialize)]
pub struct Duty {
    pub clause: String,
    pub message: String,
    pub when: Trigger,
}

/// The modernisations that a duty falls on.
#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Trigger {
    Any,
    /// Those that EN 81 lists as important.
    Important,
    /// The important ones surely do; of any other, the designer must say.
    BearsOnSafety,
    /// Those with one of these changes of `data/modifications.json`.
    Changes(Vec<String>),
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
    fn a_law_and_an_edition_are_those_of_the_day() {
        let on = |day: &str| {
            let (poland, day) = (&COUNTRIES["PL"], day.parse().unwrap());
            let laws: Vec<_> = poland.laws_on(day).map(|law| law.reference.as_str()).collect();
            (laws.join("; "), poland.dated_name("EN 81-1", day))
        };
        assert_eq!(
            on("2007-03-01"),
            ("Dz.U. 2003 nr 193 poz. 1890".into(), "PN-EN 81-1:2002".into())
        );
        assert_eq!(on("2018-12-05").0, "Dz.U. 2016 poz. 811; Dz.U. 2003 nr 193 poz. 1890");
        assert_eq!(on("2018-12-06").0, "Dz.U. 2016 poz. 811; Dz.U. 2018 poz. 2176");
        assert_eq!(on("2018-12-06").1, "PN-EN 81-1+A3:2010");
    }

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
