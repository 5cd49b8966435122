//! What changed since an earlier revision: the inputs, then the verdicts, then the other checks.

use serde::Serialize;

use crate::report::Context;
use crate::report::calculation::components::group_of;
use crate::report::calculation::naming;
use crate::report::changes::{
    CheckChange, InputChange, Setting, SettingSource, SettingValue, Standing, measured,
};
use crate::report::words::Words;
use crate::sheet::{Phrase, Rounded};
use crate::units::{MPA, PRESSURE};
use crate::words::keys;

/// The groups of the keys that the chapter on the input data has no place for.
const GROUPS: [(&str, &str); 11] = [
    ("project", "changes-group-project"),
    ("method", "changes-group-method"),
    ("traffic", "section-traffic"),
    ("revisions", "revisions-title"),
    ("annexes", "changes-group-annexes"),
    ("dossier", "changes-group-dossier"),
    ("layout", "changes-group-layout"),
    ("description", "changes-group-description"),
    ("safety_components", "changes-group-description"),
    ("modernisation", "changes-group-modernisation"),
    ("deviations", "summary-deviations"),
];

/// The names of keys that no calculation prints, by how their paths end.
const NAMES: [(&str, &str); 18] = [
    ("project.number", "label-document-number"),
    ("project.standard", "label-standard"),
    ("project.date", "label-date"),
    ("project.place", "label-place"),
    ("site.name", "label-site"),
    ("site.address", "label-site"),
    ("client.name", "label-client"),
    ("client.address", "label-client"),
    ("].id", "label-lift"),
    ("].landing_doors", "label-landing-doors"),
    (".maker", "label-maker"),
    ("project.title", "changes-key-title"),
    ("shaft.width", "changes-key-well-width"),
    ("shaft.depth", "changes-key-well-depth"),
    ("car.height", "changes-key-car-height"),
    ("rails.gauge", "changes-key-gauge"),
    ("machine.power", "changes-key-power"),
    ("].reason", "changes-key-reason"),
];

/// The families of the messages for the words of a key, by how its path ends.
const WORDS: [(&str, &str); 13] = [
    (".use", "use"),
    ("drive.kind", "drive_kind"),
    ("groove.shape", "groove_shape"),
    ("safety_gear.kind", "safety_gear_kind"),
    ("buffers.kind", "buffer_kind"),
    ("guide_shoes.kind", "shoe_kind"),
    (".at", "pulley_place"),
    (".material", "pulley_material"),
    (".posture", "posture"),
    (".rails_along", "car_side"),
    (".mounted_on", "mounting"),
    (".role", "role"),
    ("project.kind", "subject"),
];

#[derive(Serialize)]
pub struct Since {
    /// The earlier revision's letter, then the present one's.
    letters: [String; 2],
    number: String,
    date: String,
    fingerprint: Option<String>,
    verdicts: [String; 2],
    groups: Vec<Group>,
    turned: Vec<CheckRow>,
    moved: Vec<CheckRow>,
}

#[derive(Serialize)]
struct Group {
    title: String,
    rows: Vec<InputRow>,
}

#[derive(Serialize)]
struct InputRow {
    name: Option<String>,
    key: String,
    /// Then and now; none where the key had no value.
    values: [Option<String>; 2],
}

#[derive(Serialize)]
struct CheckRow {
    /// None for a check that no longer applies.
    name: Option<String>,
    key: String,
    sides: [Option<Side>; 2],
}

#[derive(Serialize)]
struct Side {
    figures: Option<String>,
    utilisation: Option<String>,
    verdict: String,
}

pub fn view(cx: &Context) -> Option<Since> {
    let changes = cx.changes?;
    let mut groups: Vec<Group> = Vec::new();
    // A new revision is the occasion of the changes, and stands in the table of revisions.
    let is_occasion = |it: &InputChange| it.path.starts_with("revisions[") && it.old.is_none();
    for change in changes.inputs.iter().filter(|it| !it.is_implied && !is_occasion(it)) {
        let (title, row) = (group_title(cx, change), input_row(cx.words, change));
        match groups.iter_mut().find(|group| group.title == title) {
            Some(group) => group.rows.push(row),
            None => groups.push(Group { title, rows: vec![row] }),
        }
    }
    let rows = |has_turned: bool| {
        let checks = changes.checks.iter().filter(|it| it.has_turned() == has_turned);
        checks.filter(|check| !check.is_implied).map(|check| check_row(cx, check)).collect()
    };
    let since = &changes.since;
    Some(Since {
        letters: [since.revision.clone(), cx.document.revision().0.to_owned()],
        number: since.number.clone(),
        date: date(cx.words, &since.date),
        fingerprint: since.fingerprint.clone(),
        verdicts: [changes.verdict.clone(), cx.results.verdict().word().to_owned()],
        groups,
        turned: rows(true),
        moved: rows(false),
    })
}

/// The key below its lift, if it belongs to one.
fn own_key(change: &InputChange) -> &str {
    let below = change.lift.as_ref().and(change.path.split_once('.'));
    below.map_or(&change.path, |(_, below)| below)
}

fn group_title(cx: &Context, change: &InputChange) -> String {
    let (words, key) = (cx.words, own_key(change));
    let top = key.split(['.', '[']).next().unwrap_or(key);
    let group = match GROUPS.iter().find(|(name, _)| *name == top) {
        Some((_, title)) => words.say(title),
        None => naming::phrase(words, &group_of(cx, key).1),
    };
    match &change.lift {
        Some(id) => {
            format!(
                "{} – {group}",
                words.say_with("label-lift-named", &[("id", id.as_str().into())])
            )
        }
        None => group,
    }
}

fn input_row(words: &Words, change: &InputChange) -> InputRow {
    let calculated = Some(Phrase::of_key(&change.path).key).filter(|id| words.has(id));
    let name = calculated.as_deref().or_else(|| by_ending(&NAMES, &change.path));
    let value = |own: &Option<Setting>, other: &Option<Setting>| {
        let own = own.as_ref()?;
        let value = value(words, &change.path, &own.value, other.as_ref().map(|it| &it.value));
        Some(match own.source {
            SettingSource::Default => words.say_with("changes-default", &[("value", value.into())]),
            _ => value,
        })
    };
    InputRow {
        name: name.map(|id| words.say(id)).or_else(|| keys::label(words, &change.path)),
        key: own_key(change).to_owned(),
        values: [value(&change.old, &change.new), value(&change.new, &change.old)],
    }
}

fn by_ending(table: &[(&str, &'static str)], path: &str) -> Option<&'static str> {
    table.iter().find(|(ending, _)| path.ends_with(ending)).map(|(_, found)| *found)
}

fn value(words: &Words, path: &str, own: &SettingValue, other: Option<&SettingValue>) -> String {
    match own {
        SettingValue::Quantity { value, unit } => {
            let (si, unit) = measured(*value, unit);
            let is_pressure = path.ends_with(".relief_valve") || path.ends_with("_pressure");
            let unit = if is_pressure && unit == MPA { PRESSURE } else { unit };
            naming::quantity(words, Rounded::as_typed(si, unit))
        }
        SettingValue::Word { word } => {
            let id = by_ending(&WORDS, path).map(|family| format!("{family}-{word}"));
            id.filter(|id| words.has(id)).map_or_else(|| word.clone(), |id| words.say(&id))
        }
        SettingValue::Flag { flag } => words.word("flag", &flag.to_string()),
        SettingValue::Date { date: iso } => date(words, iso),
        SettingValue::Text { text } => text.clone(),
        SettingValue::Texts { .. } => {
            let language = words.language();
            let wording = own.wording(language.as_str());
            // Where only another language's wording changed, that is the one to show.
            match wording.filter(|_| wording != other.and_then(|it| it.wording(language.as_str())))
            {
                Some(wording) => wording.to_owned(),
                None => own.plain(),
            }
        }
        SettingValue::File { .. } => own.plain(),
    }
}

fn date(words: &Words, iso: &str) -> String {
    iso.parse().map_or_else(|_| iso.to_owned(), |date| words.short_date(date))
}

fn check_row(cx: &Context, change: &CheckChange) -> CheckRow {
    let words = cx.words;
    let name = cx.results.sheets().find_map(|sheet| {
        let check = sheet.check(change.id.strip_prefix(&sheet.id)?.strip_prefix('/')?)?;
        let has_it = |blocks| sheet.checks_in(blocks).iter().any(|own| own.id == check.id);
        let section = sheet.sections.iter().find(|section| has_it(&section.blocks))?;
        let topic = naming::phrase(words, &section.title);
        Some(format!("{topic} – {}", naming::full_check_name(words, check)))
    });
    let side = |standing: &Option<Standing>, [value, limit]: [Option<Rounded>; 2]| {
        let Standing { verdict, utilisation, .. } = standing.as_ref()?;
        let say = |rounded| naming::quantity(words, rounded);
        Some(Side {
            figures: value
                .zip(limit)
                .map(|(value, limit)| format!("{} / {}", say(value), say(limit))),
            utilisation: utilisation.map(|share| say(Rounded::utilisation(share))),
            verdict: verdict.clone(),
        })
    };
    let [old, new] = change.figures();
    CheckRow {
        name,
        key: change.id.clone(),
        sides: [side(&change.old, old), side(&change.new, new)],
    }
}
