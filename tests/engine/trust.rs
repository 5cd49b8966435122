//! No figure flatters a result unchallenged, but those that only the engineer can know.
//!
//! Each number of some sound lifts is pushed far up and far down, and each key is removed. Where
//! that eases a check or a load on the building, some check must object, or `trust/` must list
//! the key with its reason. The manual's page of what is taken on trust is made from those lists.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use rayon::prelude::*;
use serde_json::Value;

use crate::common::{self, Desk};
use crate::declared::Declarations;
use crate::design::Design;
use crate::outcome::Outcome;
use crate::yaml;

const SEED: [u8; 32] = *b"no figure flatters unchallenged.";
/// A share below which a change is no flattery.
const SLIGHT: f64 = 0.01;

/// The files of `trust/`, one for each topic.
struct Lists(Vec<Value>);

impl Lists {
    fn read() -> Self {
        let folder = fs::read_dir(common::repository("tests/engine/trust")).unwrap();
        let paths: BTreeSet<_> = folder.map(|file| file.unwrap().path()).collect();
        Self(paths.iter().map(|path| yaml::read(&fs::read_to_string(path).unwrap())).collect())
    }

    fn entries<'l>(&'l self, list: &'l str) -> impl Iterator<Item = (&'l String, &'l Value)> {
        self.0.iter().filter_map(move |file| file[list].as_object()).flatten()
    }

    /// The keys of a list by their reasons. `rails.count|length` stands for two.
    fn keys(&self, list: &str) -> BTreeMap<String, String> {
        let mut keys = BTreeMap::new();
        for (reason, entries) in self.entries(list) {
            assert!(self.entries("reasons").any(|(id, _)| id == reason), "no reason `{reason}`");
            for entry in entries.as_array().unwrap().iter().map(|it| it.as_str().unwrap()) {
                let (parent, names) = entry.split_at(entry.find('.').map_or(0, |dot| dot + 1));
                keys.extend(
                    names.split('|').map(|name| (format!("{parent}{name}"), reason.clone())),
                );
            }
        }
        keys
    }

    /// Each lift, and the keys that are tried on it; none stands for all.
    fn lifts(&self) -> Vec<(&str, Design, Vec<&str>)> {
        let mut lifts = Vec::new();
        for entry in self.0.iter().filter_map(|file| file["lifts"].as_array()).flatten() {
            let [id, mended, varied] =
                ["of", "mended", "with"].map(|it| entry[it].as_str().unwrap_or(""));
            let keys = varied.split("; ").filter_map(|change| Some(change.split_once('=')?.0));
            lifts.push((
                id,
                Design::of(id).with("/format=2").with(mended).with(varied),
                keys.collect(),
            ));
        }
        lifts
    }
}

/// A key by its last two names, as the lists have it: `car.doors.0.sill.x` gives `sill.x`.
fn short(path: &str) -> String {
    let names: Vec<_> = path.split('.').filter(|name| name.parse::<usize>().is_err()).collect();
    names[names.len().saturating_sub(2)..].join(".")
}

/// The results, or the reader's refusal.
fn work(design: &Design) -> Result<Outcome, String> {
    let desk = Desk::new(&design.text());
    let results =
        liftdossier::load(desk.path("lift.yaml")).and_then(|it| liftdossier::calculate(&it));
    results.map(|it| Outcome::from(it.to_json())).map_err(|errors| format!("{errors:?}"))
}

/// What a change eased, unless something objects to it.
fn unchallenged(before: &Outcome, after: &Outcome) -> Option<String> {
    let is_as_before =
        |id: &&str| before.checks().get(*id).is_some_and(|it| it["verdict"] != "pass");
    let objects = !after.ids_with("fail").is_empty()
        || !after.ids_with("not_assessed").iter().all(is_as_before)
        || after.not_covered().keys().any(|id| !before.not_covered().contains_key(id));
    let falls = |before: &Value, after: Option<&Value>, figure: &str| match after {
        Some(after) => (before[figure].as_f64().zip(after[figure].as_f64()))
            .is_some_and(|(before, after)| after.abs() < before.abs() * (1.0 - SLIGHT)),
        None => true,
    };
    // Easing one side of an agreement only moves a bound.
    let checks = before.checks().iter().filter(|(id, _)| !id.contains("/agreement."));
    let mut checks = checks.filter(|(_, check)| check["verdict"] == "pass");
    let mut loads = before.values().iter().filter(|(id, _)| id.contains("/building."));
    let eased = (checks.find(|(id, check)| falls(check, after.checks().get(*id), "utilisation")))
        .or_else(|| loads.find(|(id, load)| falls(load, after.values().get(*id), "value")))
        .or_else(|| {
            before.conditions().iter().find(|(id, _)| !after.conditions().contains_key(*id))
        });
    eased.filter(|_| !objects).map(|(id, _)| id.clone())
}

#[test]
fn no_key_flatters_unchallenged_but_those_taken_on_trust() {
    let (lists, declarations) = (Lists::read(), Declarations::read());
    let (trusted, optional) = (lists.keys("trusted"), lists.keys("left_out"));
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &SEED);
    let mut escaped = BTreeMap::new();
    for (id, design, changed) in lists.lifts() {
        let before = work(&design).unwrap();
        assert_eq!(before.ids_with("fail"), [""; 0], "{id} {changed:?}");
        // Each trial: the list that would excuse it, the key, and the changes to try until one loads.
        let mut trials = Vec::new();
        for (path, text) in design.keys() {
            let is_changed = |it: &&str| format!("{path}.").starts_with(&format!("{it}."));
            if !changed.is_empty() && !changed.iter().any(is_changed) {
                continue;
            }
            if !optional.contains_key(&short(&path)) {
                trials.push(("left_out", path.clone(), vec![String::new()]));
            }
            let number = text.zip(declarations.number(&path));
            if let Some((text, number)) = number.filter(|_| !trusted.contains_key(&short(&path))) {
                let factor = 2.0 + f64::from(random.next_u32() % 1000) / 500.0;
                let pushes = [factor, 1.0 / factor].map(|factor| number.pushed(text, factor));
                trials.extend(pushes.map(|values| ("trusted", path.clone(), values)));
            }
        }
        let attempt = |(list, path, values): &(&str, String, Vec<String>)| {
            let changes = values.iter().map(|value| format!("{path}={value}"));
            let mut worked = changes.map(|change| (work(&design.with(&change)), change));
            let is_in_range =
                |it: &Result<_, String>| !it.as_ref().is_err_and(|said| said.contains("expected"));
            let (after, change) = worked.find(|(after, _)| is_in_range(after))?;
            let eased = unchallenged(&before, &after.ok()?)?;
            Some((format!("{list}: {}", short(path)), format!("`{change}` eases {eased}")))
        };
        escaped.extend(trials.par_iter().filter_map(attempt).collect::<Vec<_>>());
    }
    let lines: Vec<_> = escaped.iter().map(|(key, how)| format!("{key}  ({how})")).collect();
    assert!(
        lines.is_empty(),
        "bound these by a check, or list them in trust/:\n{}",
        lines.join("\n")
    );
}

#[test]
fn every_declared_number_is_tried_and_every_listed_key_exists() {
    let (lists, declarations) = (Lists::read(), Declarations::read());
    let lifts = lists.lifts();
    let paths = || lifts.iter().flat_map(|(_, design, _)| design.keys());
    let numbers = paths().filter(|(_, text)| text.is_some());
    let tried: BTreeSet<_> =
        numbers.filter_map(|it| Some(declarations.number(&it.0)?.id)).collect();
    let declared = declarations.numbers();
    assert!(declared.len() > 200, "the declarations are no longer recognised");
    let untried: Vec<_> = declared.difference(&tried).collect();
    assert!(untried.is_empty(), "no lift in trust/ states {untried:?}");

    let known: BTreeSet<_> = paths().map(|(path, _)| short(&path)).collect();
    let listed = ["trusted", "left_out"].into_iter().flat_map(|list| lists.keys(list).into_keys());
    let stale: Vec<_> = listed.filter(|key| !known.contains(key)).collect();
    assert!(stale.is_empty(), "no lift in trust/ has {stale:?}");
}

#[test]
fn the_manual_lists_what_is_taken_on_trust() {
    let lists = Lists::read();
    let table = |list: &str| {
        let keys = lists.keys(list);
        let row = |(reason, wording): (&String, &Value)| {
            let mut by_parent: BTreeMap<&str, Vec<String>> = BTreeMap::new();
            for (key, _) in keys.iter().filter(|(_, own)| *own == reason) {
                let (parent, name) = key.split_once('.').unwrap_or(("", key));
                by_parent.entry(parent).or_default().push(format!("`{name}`"));
            }
            let cells = by_parent.iter().map(|(parent, names)| match *parent {
                "" => names.join(", "),
                _ => format!("*{parent}*: {}", names.join(", ")),
            });
            let cell = cells.collect::<Vec<_>>().join("<br>");
            (!cell.is_empty()).then(|| format!("| {} | {cell} |\n", wording.as_str().unwrap()))
        };
        format!(
            "| Why | Keys |\n|---|---|\n{}",
            lists.entries("reasons").filter_map(row).collect::<String>()
        )
    };
    let path = common::repository("docs/trust.md");
    let present = fs::read_to_string(&path).unwrap();
    let introduction = present.split("\n## ").next().unwrap();
    let page = format!(
        "{introduction}\n## Figures that are believed\n\n{}\n## Keys whose absence is believed\n\n{}",
        table("trusted"),
        table("left_out"),
    );
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, &page).unwrap();
    }
    assert!(fs::read_to_string(path).unwrap() == page, "docs/trust.md is stale: set UPDATE_DOCS=1");
}
