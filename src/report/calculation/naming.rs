//! The words for what a sheet holds.

use std::collections::BTreeSet;

use crate::report::words::{Words, with_second};
use crate::sheet::{Argument, Check, Clause, Phrase, Rounded, Sheet};

pub fn phrase(words: &Words, phrase: &Phrase) -> String {
    let placeholders = phrase.arguments.iter().map(|(name, argument)| {
        let value = match argument {
            Argument::Count(count) => (*count).into(),
            Argument::Quantity(si, unit) => quantity(words, Rounded::usual(*si, *unit)).into(),
            Argument::Name(name) => name.as_str().into(),
            Argument::Words(inner) => self::phrase(words, inner).into(),
            Argument::Text(text) => words.text(text).into(),
            Argument::Date(date) => words.date(*date).into(),
        };
        (*name, value)
    });
    words.say_with(&phrase.key, &placeholders.collect::<Vec<_>>())
}

pub fn quantity(words: &Words, rounded: Rounded) -> String {
    let second = rounded.beside().map(|second| in_own_unit(words, second));
    with_second(in_own_unit(words, rounded), second)
}

pub fn in_own_unit(words: &Words, rounded: Rounded) -> String {
    words.with_unit(words.number(rounded.number, rounded.decimals), rounded.unit)
}

/// A clause that is only a letter is an annex.
pub fn clause(words: &Words, clause: Clause) -> String {
    if !clause.number.starts_with(char::is_alphabetic) {
        return clause.to_string();
    }
    let placeholders = [("standard", clause.standard.into()), ("letter", clause.number.into())];
    words.say_with("calculations-annex", &placeholders)
}

/// A check's name behind that of its load case, which tells it from its namesakes.
pub fn check_name(words: &Words, check: &Check) -> String {
    within(words, check.context.first(), phrase(words, &check.label))
}

/// A check's name behind those of all its cases.
pub fn full_check_name(words: &Words, check: &Check) -> String {
    let cases = check.context.iter().rev();
    cases.fold(phrase(words, &check.label), |name, case| within(words, Some(case), name))
}

fn within(words: &Words, case: Option<&Phrase>, name: String) -> String {
    let Some(case) = case else { return name };
    let name = words.continued(&name);
    words
        .say_with("summary-within", &[("case", phrase(words, case).into()), ("check", name.into())])
}

/// A check's value, and its limit behind the sign of what is demanded.
pub fn value_and_limit(words: &Words, sheet: &Sheet, check: &Check) -> [Option<String>; 2] {
    let sides = sheet.rounded_sides(&check.comparison);
    let [value, limit] = sides.map(|side| side.map(|side| quantity(words, side)));
    [value, limit.map(|limit| format!("{}\u{a0}{limit}", check.comparison.relation.sign()))]
}

pub fn utilisation(words: &Words, check: &Check) -> Option<String> {
    check.utilisation().map(|share| quantity(words, Rounded::utilisation(share)))
}

/// Standing close to a formal bound, such as a count or an angle, means nothing to a reader.
pub fn telling_utilisation(words: &Words, check: &Check) -> Option<String> {
    utilisation(words, check).filter(|_| !check.is_formal)
}

/// The keys that would settle some checks, sorted, each once and without the lift's own place in the file.
pub fn missing_keys<'c>(checks: impl IntoIterator<Item = &'c Check>) -> Vec<&'c str> {
    let below_lift = |path: &'c str| {
        let below = path.strip_prefix("lifts[").and_then(|rest| rest.split_once("]."));
        below.map_or(path, |(_, key)| key)
    };
    let paths = checks.into_iter().flat_map(|check| &check.missing);
    let keys: BTreeSet<&str> = paths.map(|path| below_lift(path)).collect();
    keys.into_iter().collect()
}
