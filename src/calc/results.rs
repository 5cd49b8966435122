//! What a project comes to, and its form in JSON.

use serde_json::{Map, Value, json};

use crate::diagnostic::Diagnostic;
use crate::sheet::{Argument, Caveat, Check, Phrase, Sheet, Stated, StatedValue, Test, Verdict};
use crate::units::Unit;

/// The worked calculations of a project.
#[derive(Clone, Debug)]
pub struct Results {
    /// In the order of the project's lifts.
    pub(crate) lifts: Vec<Sheet>,
    pub(crate) traffic: Option<Sheet>,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// How a whole project ends, from the best to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ProjectVerdict {
    /// Every check passes or is an accepted deviation.
    Pass,
    /// Nothing fails, but something could not be assessed.
    Incomplete,
    /// A check fails.
    Fail,
}

impl ProjectVerdict {
    pub(crate) fn word(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Incomplete => "incomplete",
            Self::Fail => "fail",
        }
    }
}

impl Results {
    pub(crate) fn sheets(&self) -> impl Iterator<Item = &Sheet> {
        self.lifts.iter().chain(&self.traffic)
    }

    /// What the calculations warn of.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The worst that any check comes to.
    pub fn verdict(&self) -> ProjectVerdict {
        match self.sheets().flat_map(Sheet::checks).map(|check| check.verdict).max() {
            Some(Verdict::Fail) => ProjectVerdict::Fail,
            Some(Verdict::NotAssessed) => ProjectVerdict::Incomplete,
            _ => ProjectVerdict::Pass,
        }
    }

    /// Every value, check and condition by its id, what is not covered and the tests, as `liftdossier check --json` prints them.
    pub fn to_json(&self) -> Value {
        let (mut values, mut checks) = (Map::new(), Map::new());
        for sheet in self.sheets() {
            for term in sheet.terms() {
                if let Some(si) = term.value() {
                    let value = json!({"value": number(si, term.unit), "unit": term.unit.ascii});
                    values.insert(format!("{}/{}", sheet.id, term.id), value);
                }
            }
            for check in sheet.checks() {
                checks.insert(format!("{}/{}", sheet.id, check.id), check_json(check));
            }
        }
        let mut json = json!({"format": 1, "verdict": self.verdict().word()});
        json["values"] = values.into();
        json["checks"] = checks.into();
        json["conditions"] = self.caveats_json(|sheet| &sheet.conditions);
        json["not_covered"] = self.caveats_json(|sheet| &sheet.not_covered);
        json["tests"] = self.tests_json();
        json
    }

    fn tests_json(&self) -> Value {
        let entries = self.sheets().flat_map(|sheet| {
            let tests = sheet.record.tests.iter();
            tests.map(|it| (format!("{}/{}", sheet.id, it.id), test_json(it)))
        });
        Value::Object(entries.collect())
    }

    fn caveats_json(&self, list: fn(&Sheet) -> &Vec<Caveat>) -> Value {
        let entries = self.sheets().flat_map(|sheet| {
            list(sheet).iter().map(|it| (format!("{}/{}", sheet.id, it.id), caveat_json(it)))
        });
        Value::Object(entries.collect())
    }
}

/// The message and its placeholders, from which each language makes its sentence.
fn caveat_json(caveat: &Caveat) -> Value {
    let mut json = phrase_json(&caveat.wording);
    if let Some(clause) = caveat.clause {
        json["clause"] = clause.to_string().into();
    }
    if !caveat.missing.is_empty() {
        json["missing"] = caveat.missing.iter().map(|key| key.to_string()).collect();
    }
    json
}

/// How it is made, and the limits of each value that it measures.
fn test_json(test: &Test) -> Value {
    let mut json = phrase_json(&test.procedure);
    for reading in &test.readings {
        let mut limits = json!({"unit": reading.unit.ascii});
        for (relation, limit) in &reading.limits {
            limits[relation.word()] = limit.map(|si| number(si, reading.unit)).into();
        }
        json["limits"][&reading.id] = limits;
    }
    json
}

fn phrase_json(phrase: &Phrase) -> Value {
    let mut json = json!({"message": phrase.key});
    for (name, argument) in &phrase.arguments {
        json[*name] = match argument {
            Argument::Count(count) => (*count).into(),
            Argument::Quantity(si, unit) => {
                json!({"value": number(*si, *unit), "unit": unit.ascii})
            }
            Argument::Name(name) => name.as_str().into(),
            Argument::Words(words) => phrase_json(words),
            Argument::Text(text) => text.first().into(),
            Argument::Date(date) => date.to_string().into(),
        };
    }
    json
}

fn check_json(check: &Check) -> Value {
    let unit = check.comparison.unit;
    let mut json = json!({
        "verdict": check.verdict.word(),
        "value": check.comparison.value.map(|si| number(si, unit)),
        "limit": check.comparison.limit.map(|si| number(si, unit)),
        "unit": unit.ascii,
        "utilisation": check.utilisation().map(significant),
        "relation": if check.is_plain { "holds" } else { check.comparison.relation.word() },
    });
    if let Some(clause) = check.clause {
        json["clause"] = clause.to_string().into();
    }
    if !check.missing.is_empty() {
        json["missing"] = check.missing.iter().map(|key| key.to_string()).collect();
    }
    if let Some(reason) = &check.reason {
        json["reason"] = reason.key.split_once('-').map(|(_, name)| name).into();
    }
    if let Some(advice) = &check.advice {
        json["advice"] = phrase_json(advice);
    }
    if !check.figures.is_empty() {
        json["figures"] = check.figures.iter().map(stated_json).collect();
    }
    json
}

fn stated_json(Stated { origin, value }: &Stated) -> Value {
    let mut json = match *value {
        StatedValue::Number(si, unit) => json!({"value": number(si, unit), "unit": unit.ascii}),
        StatedValue::Word(word) => json!({"value": word}),
    };
    json["key"] = origin.path.as_ref().into();
    json["line"] = origin.place.line().into();
    json
}

fn number(si: f64, unit: Unit) -> f64 {
    significant(unit.express(si))
}

/// Twelve digits: the last few differ between the mathematics libraries of operating systems,
/// and a dossier that embeds these figures must rebuild to the same bytes on all of them.
pub fn significant(number: f64) -> f64 {
    format!("{number:.11e}").parse().unwrap_or(number)
}
